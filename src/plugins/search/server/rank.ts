import type { SearchMode } from '../../../contracts/search';
import { sql } from '../../../platform/db';
import { byKeyword, byMeaning, fuse, type Ranked } from './fusion';
import { parseQuery } from './keyword/parse-query';
import { planQuery, type Plan } from './keyword/plan';
import { rankByKeyword } from './keyword/rank';
import { scoreDocuments } from './keyword/score';
import { corpusOf } from './keyword/statistics';
import type { Selection } from './selection';
import { meaningOf } from './semantic/meaning';
import { rankByMeaning, type Meaning } from './semantic/nearest';
import { isBehind } from './semantic/queue';
import { thresholdFor } from './semantic/threshold';

export interface RankOptions {
  mode: SearchMode;
  /** How many items the caller will read. */
  wanted: number;
  exact?: boolean;
  minSimilarity?: number;
}

export interface Ranking {
  /** Best first. */
  matches: Ranked[];
  /** Whether these are all the items that match. */
  isComplete: boolean;
  /** The mode that answered. */
  mode: SearchMode;
  degraded: string | null;
  plan: Plan;
  meaning: Meaning | null;
  threshold: number;
}

/** Hybrid search asks for this many items by meaning on every page, so that pages never overlap. */
const FUSED_ITEMS = 10;
const BEHIND = 'Some pages are not embedded yet, and are found by keyword only.';

export async function rank(selection: Selection, text: string, options: RankOptions): Promise<Ranking> {
  const { mode, wanted, exact = false } = options;
  const { actor } = selection;
  const query = parseQuery(text);
  // The model reads the query while the database ranks by keyword.
  const understanding = mode === 'keyword' || query.words.length === 0 ? null : meaningOf(query.text);
  const plan = await planQuery(selection, await corpusOf(actor.tenantId), query);
  const early = mode === 'hybrid' ? await rankByKeyword(selection, plan, { wanted, exact }) : null;
  const { meaning = null, degraded = null } = (await understanding) ?? {};

  if (!meaning) {
    const { matches, isComplete } = early ?? (await rankByKeyword(selection, plan, { wanted, exact }));
    const answered = degraded ? 'keyword' : mode;
    return {
      matches: matches.map(byKeyword),
      isComplete,
      mode: answered,
      degraded,
      plan,
      meaning,
      threshold: 1,
    };
  }

  const threshold = options.minSimilarity ?? (await thresholdFor(actor, query, plan));
  const near = await rankByMeaning(selection, meaning, {
    wanted: early ? FUSED_ITEMS : wanted,
    threshold,
    exact,
  });
  const common = {
    mode,
    plan,
    meaning,
    threshold,
    degraded: (await isBehind(actor.tenantId)) ? BEHIND : null,
  };
  if (!early && plan.phrases.length === 0) {
    return { ...common, matches: near.matches.map(byMeaning), isComplete: near.isComplete };
  }

  // These get their BM25 score too, and are dropped if they lack a quoted phrase.
  const documents = near.matches.map(({ document }) => document);
  const scored = await scoreDocuments(selection, plan, sql`d.id = ANY(${documents}::int[])`);
  const holdsPhrases = new Set(scored.map(({ document }) => document));
  const semantic = near.matches.filter(({ document }) => holdsPhrases.has(document));
  if (!early) return { ...common, matches: semantic.map(byMeaning), isComplete: near.isComplete };

  const keyword = [
    ...early.matches,
    ...scored.filter(({ score }) => score > 0).map((one) => ({ ...one, depth: 0 })),
  ];
  const matches = fuse(plan, keyword, { ...near, matches: semantic });
  return { ...common, matches, isComplete: early.isComplete && near.isComplete };
}
