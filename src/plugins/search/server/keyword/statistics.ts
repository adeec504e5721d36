import { db, sql, type Sql } from '../../../../platform/db';
import type { Selection } from '../selection';
import type { Corpus } from './bm25';
import { quote } from './lexemes';

export interface TermStatistics {
  /** In the whole tenant. */
  documents: number;
  /** Whether a page that the actor may read holds it. A hidden page must not change how a query is read. */
  isKnown: boolean;
}

/** A word that the caller typed is taken as it stands if this many documents hold it, whoever may read them. */
export const COMMON = 200;

export async function corpusOf(tenantId: string): Promise<Corpus> {
  const rows = await db.rows<{ dictionary: string; documents: number; length: number }>(
    sql`SELECT dictionary, documents, length FROM search_totals WHERE tenant_id = ${tenantId} ORDER BY dictionary`,
    { prepared: true },
  );
  const documents = rows.reduce((sum, row) => sum + row.documents, 0);
  const length = rows.reduce((sum, row) => sum + row.length, 0);
  return {
    documents,
    averageLength: Math.max(1, length / Math.max(1, documents)),
    dictionaries: rows.map((row) => row.dictionary),
    stemmed: Object.fromEntries(rows.map((row) => [row.dictionary, row.documents])),
  };
}

export function documentsWith(tenantId: string, term: Sql): Sql {
  return sql`coalesce((SELECT documents FROM search_terms WHERE term = ${term} COLLATE "C" AND tenant_id = ${tenantId}), 0)`;
}

/** A term in more than `trustedAbove` documents counts as known without a look at any of them. */
export async function statisticsOf(
  selection: Selection,
  terms: string[],
  trustedAbove: number | null = null,
): Promise<Map<string, TermStatistics>> {
  if (terms.length === 0) return new Map();
  const rows = await db.rows<TermStatistics & { term: string }>(
    sql`
      SELECT term, documents, coalesce(documents > ${trustedAbove}::int, false) OR (documents >= ${selection.isPublished ? 1 : 0} AND EXISTS (
        SELECT FROM (SELECT item, version, attachment_id FROM search_documents WHERE lexemes @@ t.query OFFSET 0) d,
          LATERAL (SELECT FROM items i WHERE i.id = d.item AND ${selection.searches}
            AND ${selection.readable} OFFSET 0) i
      )) AS is_known
      FROM (
        SELECT given.term, query, ${documentsWith(selection.actor.tenantId, sql`given.term`)} AS documents
        FROM unnest(${terms}::text[], ${terms.map(quote)}::tsquery[]) AS given (term, query) OFFSET 0
      ) t`,
    { prepared: true },
  );
  return new Map(rows.map(({ term, ...statistics }) => [term, statistics]));
}
