import { db, sql } from '../../../../../platform/db';
import { documentsSettled, type Selection } from '../../selection';
import { lexemesOf, stemmersFor } from '../stems';
import { keysOf } from '../bm25';
import { REJOINED, type Variant } from './variant';

/** How many of the pages that hold a row's words are read to see whether they stand together. */
const PAGES_READ = { synonym: 1000, guess: 100 };
const MOST_ROWS = 48;

export function isRow({ stems }: Variant): boolean {
  return stems.some(([, term]) => term.includes(' '));
}

/** For each variant of several words, how often each selected document holds them in a row. */
export async function findRows(
  selection: Selection,
  variants: Variant[],
): Promise<Map<Variant, Map<number, number>>> {
  const { corpus, pages } = selection;
  const rows = variants
    .flatMap((variant) => lexemesOf(variant.stems).map((line) => ({ variant, line })))
    .slice(0, MOST_ROWS);
  const postings = new Map(variants.map((variant) => [variant, new Map<number, number>()]));
  if (rows.length === 0) return postings;
  const stemmers = [
    ...(
      await stemmersFor(
        corpus,
        rows.flatMap(({ line }) => line.split(' ')),
      )
    ).values(),
  ];
  const isIndexed = (term: string): boolean => stemmers.every((stem) => stem(term) !== null);
  const toRead = rows.flatMap(({ line, variant }, place) => {
    const indexed = line.split(' ').filter(isIndexed);
    return pages
      .holding((indexed.length > 0 ? indexed : line.split(' ')).map((term) => keysOf(corpus, [term])))
      .slice(0, variant.share > REJOINED ? PAGES_READ.synonym : PAGES_READ.guess)
      .map((document) => ({ document, place }));
  });
  if (toRead.length === 0) return postings;
  const documents = toRead.map(({ document }) => document);
  const found = await db.rows<{ place: number; document: number; frequency: number }>(
    sql`
      SELECT given.place, d.id AS document, frequency FROM (
        SELECT id, place, (${rows.map(({ line }) => ` ${line} `)}::text[])[place + 1] AS line
        FROM unnest(${documents}::int[], ${toRead.map(({ place }) => place)}::int[]) AS given (id, place) OFFSET 0) given,
      LATERAL (SELECT id, title_terms FROM search_documents WHERE id = given.id OFFSET 0) d,
      LATERAL (
        SELECT (coalesce(sum(octet_length(terms) - octet_length(replace(terms, line, ''))), 0) / octet_length(line))::int
          + 2 * (strpos(d.title_terms, line) > 0)::int AS frequency
        FROM search_blocks WHERE document = d.id AND strpos(terms, line) > 0) counted
      WHERE frequency > 0`,
    { prepared: true, overtakes: documentsSettled(selection, documents) },
  );
  for (const { place, document, frequency } of found) {
    const variant = rows[place]?.variant;
    if (variant) postings.get(variant)?.set(document, frequency);
  }
  return postings;
}
