import type { Readability } from '../../../../contracts/assist';
import { wordsOf } from './sentences';

/** Each of these is frequent in English and rare elsewhere. */
const ENGLISH_MARKERS = new Set(['the', 'and', 'of', 'to', 'is', 'you', 'with', 'that', 'this', 'it']);
const ENGLISH_SHARE = 0.04;

function syllablesOf(word: string): number {
  const spoken = word.replace(/(?<=[^aeiouylscgxzh])es$|(?<=[^aeiouytd])ed$|(?<=[^aeiouyl])e$/, '');
  return Math.max(1, spoken.match(/[aeiouy]+/g)?.length ?? 0);
}

function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}

/** Flesch's reading ease and the Flesch–Kincaid grade. Both hold only for English, and are null for the rest. */
export function readabilityOf(sentences: string[]): Readability {
  const words = sentences.flatMap(wordsOf);
  const counts = { words: words.length, sentences: sentences.length };
  const markers = words.filter((word) => ENGLISH_MARKERS.has(word)).length;
  if (markers <= words.length * ENGLISH_SHARE) return { ...counts, score: null, grade: null };

  const wordsPerSentence = words.length / sentences.length;
  const syllablesPerWord = words.reduce((sum, word) => sum + syllablesOf(word), 0) / words.length;
  return {
    ...counts,
    score: rounded(Math.min(100, Math.max(0, 206.835 - 1.015 * wordsPerSentence - 84.6 * syllablesPerWord))),
    grade: rounded(Math.max(0, 0.39 * wordsPerSentence + 11.8 * syllablesPerWord - 15.59)),
  };
}
