import type { Selection } from '../selection';
import { LineFinder } from '../text/term-line';
import { termsOf } from './document-terms';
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

/** The pairs that each of the documents holds. */
export async function pairsHeld(
  selection: Selection,
  pairs: Pair[],
  documents: number[],
): Promise<Map<number, Pair[]>> {
  if (pairs.length === 0) return new Map();
  const terms = await termsOf(selection, documents);
  const finder = new LineFinder(pairs);
  return new Map(
    Array.from(terms, ([document, { title, hashes }]) => {
      const inText = finder.find(hashes);
      return [document, pairs.filter((pair) => inText.includes(pair) || title.includes(pair.line))];
    }),
  );
}
