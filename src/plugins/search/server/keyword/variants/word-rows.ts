import { db, sql } from '../../../../../platform/db';
import type { Selection } from '../../selection';
import { quote } from '../lexemes';
import { lexemesOf, stemmersFor } from '../stems';
import type { Corpus } from '../bm25';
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
  corpus: Corpus,
  variants: Variant[],
): Promise<Map<Variant, Map<number, number>>> {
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
  const tsqueries = rows.map(({ line }) => {
    const indexed = line.split(' ').filter(isIndexed);
    return (indexed.length > 0 ? indexed : line.split(' ')).map(quote).join('&');
  });
  const limits = rows.map(({ variant }) =>
    variant.share > REJOINED ? PAGES_READ.synonym : PAGES_READ.guess,
  );
  const found = await db.rows<{ place: number; document: number; frequency: number }>(
    sql`
      SELECT place::int - 1 AS place, d.id AS document, frequency
      FROM unnest(${rows.map(({ line }) => ` ${line} `)}::text[], ${tsqueries}::tsquery[], ${limits}::int[])
        WITH ORDINALITY AS given (line, query, most, place),
      LATERAL (
        SELECT d.id, d.title_terms
        FROM (SELECT id, item, version, attachment_id, title_terms, tenant_id FROM search_documents
          WHERE lexemes @@ query OFFSET 0) d, ${selection.itemOfDocument}
        WHERE d.tenant_id = ${selection.actor.tenantId} LIMIT most) d,
      LATERAL (
        SELECT (coalesce(sum(octet_length(terms) - octet_length(replace(terms, line, ''))), 0) / octet_length(line))::int
          + 2 * (strpos(d.title_terms, line) > 0)::int AS frequency
        FROM search_blocks WHERE document = d.id AND strpos(terms, line) > 0) counted
      WHERE frequency > 0`,
    { prepared: true },
  );
  for (const { place, document, frequency } of found) {
    const variant = rows[place]?.variant;
    if (variant) postings.get(variant)?.set(document, frequency);
  }
  return postings;
}
