import type { Passage } from '../../../search/server';

/**
 * A language model can itself say that its sources hold no answer, so it is given weaker ones.
 * Both were set with the built-in embedding model, on other pages and questions than the benchmark's.
 */
const EVIDENCE = { worthReading: 0.2, answers: 0.35 };

/** A passage that is not embedded yet is judged by its words: it has to hold nearly half. */
const UNKNOWN_MARGIN = 0.13;
/** An exact name or error code can mean nothing to the embedding model. */
const ALL_WORDS = 0.9;

/** How surely a passage bears on its question: by meaning, above the tenant's threshold, and by words. */
function evidenceOf({ similarity, coverage }: Passage, minSimilarity: number): number {
  const evidence = (similarity === null ? UNKNOWN_MARGIN : similarity - minSimilarity) + coverage / 2;
  return coverage >= ALL_WORDS ? Math.max(evidence, EVIDENCE.answers) : evidence;
}

/** The cross-encoder's logits: below the first a passage is no answer, and above the second it is one. */
const LOGITS = { unrelated: -5, answers: 2 };
/** A further passage is worth quoting if it falls no more than this behind the first. */
const BEHIND = { logits: 3, evidence: 0.2 };

/** Whether a passage answers. The cross-encoder decides where it is sure, but an exact name can mean nothing to it. */
export function answers(passage: Passage, minSimilarity: number): boolean {
  const { relevance, coverage } = passage;
  if (relevance !== null && relevance < LOGITS.unrelated) return coverage >= ALL_WORDS;
  const least = (relevance ?? -Infinity) >= LOGITS.answers ? EVIDENCE.worthReading : EVIDENCE.answers;
  return evidenceOf(passage, minSimilarity) >= least;
}

/**
 * The passages that may be quoted or given to a language model. A small model seldom admits that its
 * sources hold no answer, so if the cross-encoder finds none in the best of them, there are none.
 */
export function worthReading(passages: Passage[], minSimilarity: number): Passage[] {
  const kept = passages.filter((passage) =>
    passage.relevance === null
      ? evidenceOf(passage, minSimilarity) >= EVIDENCE.worthReading
      : answers(passage, minSimilarity),
  );
  const isRead = ({ relevance }: Passage): boolean => relevance !== null;
  return passages.some(isRead) && !kept.some(isRead) ? [] : kept;
}

/** Whether a passage is about as good as the first. */
export function keepsUp(passage: Passage, first: Passage, minSimilarity: number): boolean {
  if (first.relevance !== null) return (passage.relevance ?? -Infinity) >= first.relevance - BEHIND.logits;
  return evidenceOf(passage, minSimilarity) >= evidenceOf(first, minSimilarity) - BEHIND.evidence;
}
