import { db, json, sql } from '../../../../platform/db';
import { documentsSettled, type DocumentTerms, type Selection } from '../selection';

/** Reads each document once in a search. This is their whole text, so keep them few. One that is gone is left out. */
export async function termsOf(
  selection: Selection,
  documents: number[],
): Promise<Map<number, DocumentTerms>> {
  const { terms } = selection;
  const unread = documents.filter((document) => !terms.has(document));
  if (unread.length === 0) return terms;
  // Postgres cannot see a JSON array's length, and so keeps one plan for all.
  const rows = await db.rows<DocumentTerms & { id: number }>(
    sql`
      SELECT d.*, b.* FROM jsonb_array_elements_text(${json(unread)}) AS wanted,
        LATERAL (SELECT id, title_terms AS title FROM search_documents WHERE id = wanted::int OFFSET 0) d,
        LATERAL (
          SELECT string_agg(terms, E'\\n') AS blocks, coalesce(array_agg(place) FILTER (WHERE is_bare), '{}') AS bare
          FROM (SELECT place, terms, text = '' AS is_bare FROM search_blocks WHERE document = d.id ORDER BY place) b) b`,
    { prepared: true, overtakes: documentsSettled(selection, unread) },
  );
  for (const row of rows) terms.set(row.id, row);
  return terms;
}
