import { wordsOf } from './sentences';

const RUN_WORDS = 4;
export const COMPARED_CHARACTERS = 40_000;

/** Every run of four words near the start of a text. */
export function runsOf(text: string): Set<string> {
  const words = wordsOf(text.slice(0, COMPARED_CHARACTERS).replace(/\]\([^()\s]*\)/g, ' '));
  return new Set(words.slice(RUN_WORDS - 1).map((_, at) => words.slice(at, at + RUN_WORDS).join(' ')));
}

/** The share of the longer text's runs that the other has too. */
export function overlap(a: Set<string>, b: Set<string>): number {
  return [...a].filter((run) => b.has(run)).length / Math.max(a.size, b.size, 1);
}
