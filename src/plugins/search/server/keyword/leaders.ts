import { db, sql } from '../../../../platform/db';
import { frequencyOf, saturationOf, termKey, type Corpus } from './bm25';
import { quote } from './lexemes';
import type { Term } from './terms';

/** About this many rows are read, of the terms that weigh most for their cost. */
const MOST_POSTINGS = 20_000;

/**
 * The documents that lead on a long query, best first. No few terms decide such a query, so instead of
 * a shortlist, each term's documents are read in turn and their scores summed.
 */
export function leaders(tenantId: string, terms: Term[], corpus: Corpus): Promise<number[]> {
  const chosen: { lexeme: string; weight: number; keys: string }[] = [];
  let postings = 0;
  for (const { lexemes, weight, share } of terms.toSorted(
    (a, b) => b.weight / b.share - a.weight / a.share,
  )) {
    if (postings > MOST_POSTINGS) break;
    postings += share * corpus.documents;
    for (const lexeme of lexemes) {
      const keys = corpus.dictionaries.map((dictionary) => termKey(dictionary, lexeme));
      chosen.push({ lexeme, weight, keys: `{${keys.join()}}` });
    }
  }
  const key = sql`keys[array_position(${corpus.dictionaries}::text[], d.dictionary)]`;
  return db.column<number>(
    sql`
      SELECT d.id FROM (
        SELECT query, weight, keys::bigint[]
        FROM unnest(${chosen.map(({ lexeme }) => quote(lexeme))}::tsquery[], ${chosen.map(({ weight }) => weight)}::float8[],
          ${chosen.map(({ keys }) => keys)}::text[]) AS given (query, weight, keys) OFFSET 0) term,
      LATERAL (SELECT id, tenant_id, dictionary, length, counts FROM search_documents WHERE lexemes @@ query OFFSET 0) d
      WHERE d.tenant_id = ${tenantId}
      GROUP BY d.id ORDER BY sum(weight * ${saturationOf(frequencyOf(key), corpus)}) DESC, d.id`,
    { prepared: true },
  );
}
