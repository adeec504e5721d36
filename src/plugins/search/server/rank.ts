import type { SearchMode } from '../../../contracts/search';
import { Census } from './census';
import { byKeyword, byMeaning, fuse, type Ranked } from './fusion';
import { parseQuery, withoutQuotes } from './keyword/parse-query';
import { planQuery, type Plan } from './keyword/plan';
import { rankByKeyword, scoreDocuments, SHALLOW } from './keyword/rank';
import type { Selection } from './selection';
import { readQuery, understand } from './semantic/meaning';
import { rankByMeaning, type Meaning, type SemanticMatch } from './semantic/nearest';
import { isBehind } from './semantic/queue';
import { languagesOf, type TenantLanguages } from './semantic/reach';
import { thresholdFor } from './semantic/threshold';
import { detectLanguage } from './text/detect-language';

export interface RankOptions {
  mode: SearchMode;
  /** How many items the caller will read. */
  wanted: number;
  exact?: boolean;
  /** Whether the cross-encoder will want the query's language. */
  rerank?: boolean;
  minSimilarity?: number;
  /** Does without the quotation marks if no page holds their phrase. Someone who asks may misquote. */
  mayUnquote?: boolean;
}

export interface Ranking {
  /** The best, best first: at least as many as were wanted. */
  matches: Ranked[];
  census: Census;
  /** Whether the census has every item that paging can reach. */
  isComplete: boolean;
  /** The mode that answered. */
  mode: SearchMode;
  degraded: string | null;
  plan: Plan;
  /** The query's language, as far as it was looked into. */
  asked: string;
  meaning: Meaning | null;
  threshold: number;
}

/** Hybrid search asks for this many items by meaning on every page, so that pages never overlap. */
const FUSED_ITEMS = 10;
const BEHIND = 'Some pages are not embedded yet, and are found by keyword only.';

/** A few words are easily taken for another language, so in an English hub most must be strange to its pages too. */
function languageAsked(text: string, plan: Plan, languages: TenantLanguages | null): string {
  return languages?.reach !== 'none' || plan.strangeShare >= 0.5 ? detectLanguage(text) : 'en';
}

export async function rank(selection: Selection, text: string, options: RankOptions): Promise<Ranking> {
  const ranking = await rankAsTyped(selection, text, options);
  const isMisquoted = options.mayUnquote && ranking.matches.length === 0 && ranking.plan.phrases.length > 0;
  return isMisquoted ? rankAsTyped(selection, withoutQuotes(text), options) : ranking;
}

async function rankAsTyped(selection: Selection, text: string, options: RankOptions): Promise<Ranking> {
  const { mode, wanted, exact = false } = options;
  const { actor } = selection;
  const query = parseQuery(text);
  // The model reads the query while the index ranks by keyword.
  const languages = mode === 'keyword' || query.words.length === 0 ? null : await languagesOf(actor.tenantId);
  const reading = languages && readQuery(query.text, languages);
  const plan = await planQuery(selection, query);
  const early =
    mode === 'hybrid'
      ? await rankByKeyword(selection, plan, { wanted: Math.max(wanted, SHALLOW), exact })
      : null;
  const asked = languages || options.rerank ? languageAsked(query.text, plan, languages) : 'en';
  const understanding = languages && reading && understand(await reading, languages, asked);
  const { meaning = null, degraded = null } = understanding ?? {};

  if (!understanding || !meaning) {
    const { matches, census, isComplete } =
      early ?? (await rankByKeyword(selection, plan, { wanted, exact }));
    const answered = degraded ? 'keyword' : mode;
    return {
      matches: matches.map(byKeyword),
      census,
      isComplete,
      mode: answered,
      degraded,
      plan,
      asked,
      meaning,
      threshold: 1,
    };
  }

  const threshold =
    options.minSimilarity ??
    (await thresholdFor(actor, query, plan, asked === 'en' ? understanding.embedder : null));
  const near = await rankByMeaning(selection, meaning, {
    wanted: early ? FUSED_ITEMS : wanted,
    threshold,
    exact,
  });
  const common = {
    mode,
    plan,
    asked,
    meaning,
    threshold,
    degraded: degraded ?? ((await isBehind(actor.tenantId)) ? BEHIND : null),
  };
  const byMeaningAlone = (matches: SemanticMatch[]): Ranking => ({
    ...common,
    matches: matches.map(byMeaning),
    census: new Census(selection.pages).add(matches),
    isComplete: near.isComplete,
  });
  if (!early && plan.phrases.length === 0) return byMeaningAlone(near.matches);

  // These get their BM25 score too, and are dropped if they lack a quoted phrase.
  const documents = near.matches.map(({ document }) => document);
  const scored = await scoreDocuments(selection, plan, documents);
  const holdsPhrases = new Set(scored.map(({ document }) => document));
  const semantic = near.matches.filter(({ document }) => holdsPhrases.has(document));
  if (!early) return byMeaningAlone(semantic);

  const isNear = new Set(semantic.map(({ item }) => item));
  const keyword = [
    ...early.matches.filter(({ isDeep, item }) => !(isDeep && isNear.has(item))),
    ...scored.filter(({ score }) => score > 0).map((one) => ({ ...one, isDeep: false })),
  ];
  const matches = fuse(plan, keyword, { ...near, matches: semantic }, understanding.covers);
  return { ...common, matches, census: early.census.add(semantic), isComplete: early.isComplete };
}
