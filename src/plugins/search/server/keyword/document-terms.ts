import { LRUCache } from 'lru-cache';
import { db, eachOf, sql } from '../../../../platform/db';
import { onForget } from '../../../../platform/forgetting';
import { onNews } from '../../../content/server';
import { documentsSettled, type Selection } from '../selection';
import { hashLines, type HashedLines } from '../text/term-line';

/** A document's terms in order, a line for each block. */
export interface DocumentTerms extends HashedLines {
  /** The line of its title and tags. */
  title: string;
  /** The places of the blocks that are only a heading. */
  bare: number[];
}

const KEPT_BYTES = 32 * 2 ** 20;
const OVERHEAD_BYTES = 600;

/** By document. Its terms never change, and only a restore gives its id to another. */
const kept = new LRUCache<number, DocumentTerms>({
  maxSize: KEPT_BYTES,
  sizeCalculation: ({ hashes }) => OVERHEAD_BYTES + hashes.byteLength,
});
onForget(() => kept.clear());
onNews(({ hasGap }) => void (hasGap && kept.clear()));

/** This is the documents' whole text, so keep them few. One that is gone may be left out. */
export async function termsOf(
  selection: Selection,
  documents: number[],
): Promise<Map<number, DocumentTerms>> {
  const terms = new Map<number, DocumentTerms>();
  for (const document of documents) {
    const known = kept.get(document);
    if (known) terms.set(document, known);
  }
  const unread = documents.filter((document) => !terms.has(document));
  if (unread.length === 0) return terms;
  const rows = await db.rows<{ id: number; title: string; blocks: string | null; bare: number[] | null }>(
    sql`
      SELECT d.*, b.* FROM ${eachOf(unread)} AS wanted,
        LATERAL (SELECT id, title_terms AS title FROM search_documents WHERE id = wanted::int OFFSET 0) d,
        LATERAL (
          SELECT string_agg(terms, E'\\n') AS blocks, json_agg(place) FILTER (WHERE is_bare) AS bare
          FROM (SELECT place, terms, text = '' AS is_bare FROM search_blocks WHERE document = d.id ORDER BY place) b) b`,
    { prepared: true, overtakes: documentsSettled(selection, unread) },
  );
  for (const { id, title, blocks, bare } of rows) {
    const read = { ...hashLines(blocks ?? ''), title, bare: bare ?? [] };
    terms.set(id, read);
    kept.set(id, read);
  }
  return terms;
}
