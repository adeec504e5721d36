import { db, sql } from '../../../../platform/db';
import type { Term } from './terms';

/** Two words that are neighbours in the query. */
export interface Pair {
  words: string;
  /** As they stand in a block's terms. */
  line: string;
  /** What a document earns if they are neighbours in it too. */
  weight: number;
}

/** A pair's weight, as a part of the mean weight of its words. */
const PAIR_SHARE = 0.15;
const MOST_PAIRS = 12;

/** `sequences` are the query's terms in order, once for each way of stemming them. */
export function pairsOf(sequences: string[][], terms: Term[]): Pair[] {
  const byLexeme = new Map(terms.flatMap((term) => term.lexemes.map((lexeme) => [lexeme, term] as const)));
  const pairs = new Map<string, Pair>();
  for (const sequence of sequences) {
    for (let place = 1; place < sequence.length; place++) {
      const lexemes = sequence.slice(place - 1, place + 1);
      const [first, second] = lexemes.map((lexeme) => byLexeme.get(lexeme));
      if (!first || !second) continue;
      const line = ` ${lexemes.join(' ')} `;
      const weight = (PAIR_SHARE * (first.weight + second.weight)) / 2;
      pairs.set(line, { words: `${first.word} ${second.word}`, line, weight });
    }
  }
  return [...pairs.values()].sort((a, b) => b.weight - a.weight).slice(0, MOST_PAIRS);
}

/** The pairs that each of the documents holds. This reads their whole text, so keep them few. */
export async function pairsHeld(pairs: Pair[], documents: number[]): Promise<Map<number, Pair[]>> {
  if (pairs.length === 0 || documents.length === 0) return new Map();
  const rows = await db.rows<{ id: number; places: number[] }>(
    sql`
      SELECT id, ARRAY(
        SELECT place::int - 1 FROM unnest(${pairs.map(({ line }) => line)}::text[]) WITH ORDINALITY AS pair (line, place)
        WHERE strpos(whole.terms, line) > 0) AS places
      FROM unnest(${documents}::int[]) AS given (id), LATERAL (
        SELECT (SELECT title_terms FROM search_documents WHERE id = given.id) || string_agg(terms, '') AS terms
        FROM search_blocks WHERE document = given.id OFFSET 0) whole`,
    { prepared: true },
  );
  return new Map(rows.map(({ id, places }) => [id, places.flatMap((place) => pairs[place] ?? [])]));
}
