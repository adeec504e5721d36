import { sql, type Sql } from '../../../../platform/db';
import { bestByItem, type Candidate } from '../candidate';
import type { Selection } from '../selection';
import { leaders } from './leaders';
import { anyOf, matches } from './lexemes';
import { withPhraseWords } from './phrases';
import type { Plan } from './plan';
import { pairsHeld, type Pair } from './proximity';
import { scoreDocuments } from './score';
import { shortlist } from './shortlist';

export interface KeywordMatch extends Candidate {
  /** BM25, and its bonuses. */
  score: number;
  /** Set for the few best, which are searched for them. */
  pairs?: Pair[];
  /** Above 0 for those that only deep paging reaches. They follow the rest, so that pages never overlap. */
  depth: number;
}

export interface KeywordRanking {
  /** Best first. */
  matches: KeywordMatch[];
  /** Whether these are all the items that match. */
  isComplete: boolean;
}

/** Up to this many documents are simply all scored. */
const FEW_DOCUMENTS = 1000;
/** Past that, shortlists widen until they have given this many matches. */
const ENOUGH = 150;
/** Of one shortlist, this many of the best are kept. The rest come up again in the next. */
const MOST_KEPT = 200;
/** Words go together more often than chance has it, so the first shortlist aims low. */
const FIRST_AIM = 40;
const WIDENING = { least: 2, most: 16 };
/** With more terms than this, a query is too long for shortlists. */
const MANY_TERMS = 16;
/** This many of the best are searched for the query's pairs. */
const READ_CLOSELY = 20;

interface Reach {
  wanted: number;
  exact: boolean;
}

export function inOrder(a: KeywordMatch, b: KeywordMatch): number {
  return a.depth - b.depth || b.score - a.score;
}

/** Ranks by BM25 inside the selection, then favours those of the best that have words side by side as typed. */
export async function rankByKeyword(selection: Selection, plan: Plan, reach: Reach): Promise<KeywordRanking> {
  const ranking = await rankByBm25(selection, plan, reach);
  const best = ranking.matches.slice(0, READ_CLOSELY);
  const held = await pairsHeld(
    plan.pairs,
    best.map(({ document }) => document),
  );
  for (const match of best) {
    match.pairs = held.get(match.document);
    for (const { weight } of match.pairs ?? []) match.score += weight;
  }
  return { ...ranking, matches: bestByItem(ranking.matches, inOrder) };
}

/** Its cost hardly grows with the hub: the index shortlists the documents that can score high, and only those are read. */
async function rankByBm25(
  selection: Selection,
  plan: Plan,
  { wanted, exact }: Reach,
): Promise<KeywordRanking> {
  const { corpus } = plan;
  const terms = plan.terms.filter(({ postings }) => !postings);
  const found: KeywordMatch[] = [];
  const ranked = (isComplete: boolean): KeywordRanking => ({
    matches: bestByItem(found, inOrder),
    isComplete,
  });
  if (plan.terms.length === 0) return ranked(true);

  let depth = 0;
  async function read(source: Sql, limit: number | null = null): Promise<void> {
    const seen = found.map(({ document }) => document);
    const rows = await scoreDocuments(selection, plan, source, { seen, limit });
    for (const row of rows) if (row.score > 0) found.push({ ...row, depth });
  }
  const holding = (tsquery: string): Sql => matches(sql`d.lexemes`, withPhraseWords(tsquery, plan));

  const withRows = plan.terms.flatMap(({ postings }) => [...(postings?.keys() ?? [])]);
  if (withRows.length > 0) await read(sql`d.id = ANY(${withRows}::int[])`);
  if (terms.length === 0) return ranked(true);

  const byRows = found.length;
  /** What is read after a round that was enough for an earlier page lies deeper. */
  function isEnough(): boolean {
    if (found.length - byRows < ENOUGH) return false;
    depth += 1;
    return ranked(false).matches.length > wanted;
  }

  const postings = terms.reduce((sum, term) => sum + term.share * corpus.documents, 0);
  let aim = exact || postings <= FEW_DOCUMENTS ? Infinity : FIRST_AIM;
  if (Number.isFinite(aim) && terms.length > MANY_TERMS) {
    const leading = await leaders(selection.actor.tenantId, terms, corpus);
    for (let from = 0, count = MOST_KEPT; from < leading.length; from += count, count *= WIDENING.least) {
      await read(sql`d.id = ANY(${leading.slice(from, from + count)}::int[])`);
      if (from + count < leading.length && isEnough()) return ranked(false);
    }
    aim = Infinity;
  }
  while (Number.isFinite(aim)) {
    const tsquery = shortlist(terms, aim / corpus.documents);
    // A filter that passes little would have the shortlists widen to the whole hub.
    const few =
      Math.min(postings, tsquery ? aim : Infinity) > FEW_DOCUMENTS &&
      (await selection.fewItems(FEW_DOCUMENTS));
    if (few) {
      await read(sql`d.item = ANY(${few}::int[])`);
      return ranked(true);
    }
    if (!tsquery) break;

    await read(holding(tsquery), MOST_KEPT);
    if (isEnough()) return ranked(false);
    aim *= Math.min(WIDENING.most, Math.max(WIDENING.least, (1.5 * ENOUGH) / (found.length - byRows + 1)));
  }
  await read(holding(anyOf(terms.flatMap((term) => term.lexemes))));
  return ranked(true);
}
