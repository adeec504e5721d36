import { db, sql, type Sql } from '../../../../platform/db';
import { bestByItem, CANDIDATE_COLUMNS, type Candidate } from '../candidate';
import type { Selection } from '../selection';
import { scoreOf } from './bm25';
import { anyOf, matches } from './lexemes';
import { holdsPhrases, titleBonus, withPhraseWords } from './phrases';
import { summandsOf, type Plan } from './plan';
import { shortlist } from './shortlist';

export interface KeywordMatch extends Candidate {
  /** BM25 */
  score: number;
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
/** Words go together more often than chance has it, so the first shortlist aims low. */
const FIRST_AIM = 40;
const WIDENING = { least: 2, most: 16 };

/**
 * Ranks by BM25 inside the selection. Its cost hardly grows with the hub: the index shortlists the
 * documents that can score high, and only those are read.
 */
export async function rankByKeyword(
  selection: Selection,
  plan: Plan,
  { wanted, exact }: { wanted: number; exact: boolean },
): Promise<KeywordRanking> {
  const { terms, corpus } = plan;
  const found: KeywordMatch[] = [];
  const ranked = (isComplete: boolean): KeywordRanking => ({
    matches: bestByItem(found, (a, b) => a.depth - b.depth || b.score - a.score),
    isComplete,
  });
  if (terms.length === 0) return ranked(true);

  let depth = 0;
  async function read(source: Sql, limit: number | null = null): Promise<number> {
    const seen = found.map(({ document }) => document);
    const rows = await scoreDocuments(selection, plan, source, { seen, limit });
    for (const row of rows) if (row.score > 0) found.push({ ...row, depth });
    return rows.length;
  }
  const holding = (tsquery: string): Sql => matches(sql`d.lexemes`, withPhraseWords(tsquery, plan));

  const postings = terms.reduce((sum, term) => sum + term.share * corpus.documents, 0);
  let aim = exact || postings <= FEW_DOCUMENTS ? Infinity : FIRST_AIM;
  let mayNarrow = true;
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

    const limit = mayNarrow ? FEW_DOCUMENTS : null;
    if ((await read(holding(tsquery), limit)) === limit) {
      // The words go together so often that the limit cut off some of the best.
      const best = shortlist(terms, aim / WIDENING.most ** 2 / corpus.documents);
      await read(holding(best ?? tsquery));
    }
    mayNarrow = false;
    if (found.length >= ENOUGH) {
      if (ranked(false).matches.length > wanted) return ranked(false);
      depth += 1;
    }
    aim *= Math.min(WIDENING.most, Math.max(WIDENING.least, (1.5 * ENOUGH) / (found.length + 1)));
  }
  await read(holding(anyOf(terms.flatMap((term) => term.lexemes))));
  return ranked(true);
}

/** BM25 for those of the documents that pass the selection and hold the phrases; 0 where no word matches. */
export function scoreDocuments(
  selection: Selection,
  plan: Plan,
  source: Sql,
  { seen = [], limit = null }: { seen?: number[]; limit?: number | null } = {},
): Promise<Omit<KeywordMatch, 'depth'>[]> {
  // Each OFFSET 0 fixes the order of the joins, whatever the tables' statistics say.
  return db.rows(
    sql`
      SELECT ${CANDIDATE_COLUMNS}, ${scoreOf(summandsOf(plan), plan.corpus)} + ${titleBonus(plan)} AS score
      FROM (
        SELECT d.id, d.item, d.version, d.length, d.counts, d.title_terms FROM search_documents d
        WHERE ${source} AND d.tenant_id = ${selection.actor.tenantId}
          AND d.id NOT IN (SELECT unnest(${seen}::int[])) OFFSET 0
      ) d, ${selection.itemOfDocument}
      WHERE ${holdsPhrases(plan)} LIMIT ${limit}::int`,
    { prepared: true },
  );
}
