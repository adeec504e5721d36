import type { Passage } from '../../../search/server';

/**
 * A language model can itself say that its sources hold no answer, so it is given weaker ones.
 * Both were set with the built-in embedding model, on other pages and questions than the benchmark's.
 */
export const EVIDENCE = { worthReading: 0.2, answers: 0.35 };

/** A passage that is not embedded yet is judged by its words: it has to hold nearly half. */
const UNKNOWN_MARGIN = 0.13;
/** An exact name or error code can mean nothing to the embedding model. */
const ALL_WORDS = 0.9;

/** How surely a passage bears on its question: by meaning, above the tenant's threshold, and by words. */
export function evidenceOf({ similarity, coverage }: Passage, minSimilarity: number): number {
  const evidence = (similarity === null ? UNKNOWN_MARGIN : similarity - minSimilarity) + coverage / 2;
  return coverage >= ALL_WORDS ? Math.max(evidence, EVIDENCE.answers) : evidence;
}
