import { db, sql, type Sql } from '../../../../platform/db';
import { CANDIDATE_COLUMNS, type Candidate } from '../candidate';
import type { Selection } from '../selection';
import { scoreOf } from './bm25';
import { holdsPhrases, titleBonus } from './phrases';
import { summandsOf, type Plan } from './plan';

/** BM25 for those of the documents that pass the selection and hold the phrases; 0 where no word matches. */
export function scoreDocuments(
  selection: Selection,
  plan: Plan,
  source: Sql,
  { seen = [], limit = null }: { seen?: number[]; limit?: number | null } = {},
): Promise<(Candidate & { score: number })[]> {
  // Each OFFSET 0 fixes the order of the joins, whatever the tables' statistics say. The read filter
  // costs more than a score, so it is applied best first, and only until the limit is reached.
  return db.rows(
    sql`
      SELECT ${CANDIDATE_COLUMNS}, d.score
      FROM (
        SELECT d.id, d.item, d.version, d.attachment_id, d.title_terms,
          ${scoreOf(summandsOf(plan), plan.corpus)} + ${titleBonus(plan)} AS score
        FROM search_documents d
        WHERE ${source} AND d.tenant_id = ${selection.actor.tenantId}
          AND d.id NOT IN (SELECT unnest(${seen}::int[]))
        ORDER BY score DESC, d.item OFFSET 0
      ) d, ${selection.itemOfDocument}
      WHERE ${holdsPhrases(plan)} LIMIT ${limit}::int`,
    { prepared: true },
  );
}
