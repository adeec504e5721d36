import { dictionaryFor, type Stemmer } from '../text/stemmer';
import type { QueryWord } from './parse-query';
import type { TermStatistics } from './statistics';

export type Stems = [dictionary: string, term: string][];

interface Stemmed {
  word: QueryWord;
  stems: Stems;
}

/** The other languages' dictionaries would take the stop words of the caller's for rare words, or for typos. */
export async function withoutStopWords(
  words: QueryWord[],
  language: string | undefined,
  stemmers: Map<string, Stemmer>,
): Promise<QueryWord[]> {
  const stem = language === undefined ? undefined : stemmers.get(await dictionaryFor(language));
  const content = words.filter(({ form, isAcronym }) => isAcronym || stem?.(form) !== null);
  return content.length > 0 ? content : words;
}

/** Stop words are left out, unless the query has no others. The index holds them for titles only. */
export function stemWords(words: QueryWord[], stemmers: Map<string, Stemmer>): Stemmed[] {
  const stem = (keepsStopWords: boolean): Stemmed[] =>
    words
      .map((word) => ({
        word,
        stems: [...stemmers].flatMap(([dictionary, stemmer]): Stems => {
          const term = stemmer(word.form) ?? (keepsStopWords || word.isAcronym ? word.form : null);
          return term === null ? [] : [[dictionary, term]];
        }),
      }))
      .filter(({ stems }) => stems.length > 0);
  const content = stem(false);
  return content.length > 0 ? content : stem(true);
}

export function lexemesOf(stems: Stems): string[] {
  return [...new Set(stems.map(([, term]) => term))];
}

export function usage(stems: Stems, statistics: Map<string, TermStatistics>): TermStatistics {
  const found = lexemesOf(stems).flatMap((lexeme) => statistics.get(lexeme) ?? []);
  return {
    documents: Math.max(0, ...found.map(({ documents }) => documents)),
    isKnown: found.some(({ isKnown }) => isKnown),
  };
}
