import { isCommonWord, wordsOf } from '../../../assist/server';

const STEM_LENGTH = 6;

/** A text's telling words, each cut short so that most of its inflected forms compare equal. */
export function keyWords(text: string): Set<string> {
  const telling = wordsOf(text).filter((word) => !isCommonWord(word));
  return new Set(telling.map((word) => word.replace(/(?<=...)(?:ing|ed|es|e|s)$/, '').slice(0, STEM_LENGTH)));
}
