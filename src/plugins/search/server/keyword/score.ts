import { db, join, json, sql, type Sql } from '../../../../platform/db';
import { CANDIDATE_COLUMNS, type Candidate } from '../candidate';
import type { Selection } from '../selection';
import { saturationOf, scoreOf, type Corpus } from './bm25';
import { holdsPhrases, titleBonus } from './phrases';
import type { Plan } from './plan';
import { makesUp, type Term } from './terms';

/** What the document `d` earns for these terms. */
function earned(terms: Term[], corpus: Corpus): Sql {
  const summands = terms.flatMap(({ keys, weight }) => keys.map((key) => ({ key, weight })));
  const rows = terms.flatMap(({ weight, postings }) => {
    if (!postings) return [];
    const frequency = sql`coalesce((${json(Object.fromEntries(postings))} ->> d.id::text)::int, 0)`;
    return sql`${weight}::float8 * ${saturationOf(frequency, corpus)}`;
  });
  return sql`(${join([scoreOf(summands, corpus), ...rows], ' + ')})`;
}

/** Another way to write a word only makes up for what a page lacks. One that has both is no better an answer. */
function scoreFor({ terms, corpus }: Plan): Sql {
  const madeUp = terms
    .filter(makesUp)
    .map((term) => sql`greatest(0, ${earned([term], corpus)} - ${earned(term.standsFor ?? [], corpus)})`);
  const plain = terms.filter((term) => !makesUp(term));
  return join([earned(plain, corpus), ...madeUp], ' + ');
}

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
        SELECT d.id, d.item, d.version, d.attachment_id, d.language, d.title_terms,
          ${scoreFor(plan)} + ${titleBonus(plan)} AS score
        FROM search_documents d
        WHERE ${source} AND d.tenant_id = ${selection.actor.tenantId}
          AND d.id NOT IN (SELECT unnest(${seen}::int[]))
        ORDER BY score DESC, d.item OFFSET 0
      ) d, ${selection.itemOfDocument}
      WHERE ${holdsPhrases(plan)} LIMIT ${limit}::int`,
    // With variants, the statement has too many shapes to keep.
    { prepared: !plan.terms.some((term) => makesUp(term) || term.postings) },
  );
}
