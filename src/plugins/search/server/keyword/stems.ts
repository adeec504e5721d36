import { dictionaryFor } from '../text/dictionaries';
import { formsToStem, secondTerm } from '../text/second-terms';
import { stemmersOf, type Stemmer } from '../text/stemmer';
import type { Corpus } from './bm25';
import type { Query, QueryWord } from './parse-query';
import type { TermStatistics } from './statistics';

export type Stems = [dictionary: string, term: string][];
/** By dictionary. */
export type Stemmers = Map<string, Stemmer>;

export interface Stemmed {
  word: QueryWord;
  stems: Stems;
  /** Its second terms, if it has one in any dictionary. */
  seconds: Stems | null;
  /** How many documents are in a language of which it is a stop word. */
  stoppedIn: number;
}

export function stemmersFor({ dictionaries }: Corpus, forms: string[]): Promise<Stemmers> {
  return stemmersOf(dictionaries, forms);
}

export function formsOf({ words, sequence }: Query): string[] {
  return [...words.flatMap(formsToStem), ...sequence];
}

/** The other languages' dictionaries would take the stop words of the caller's for rare words, or for typos. */
export async function withoutStopWords(
  words: QueryWord[],
  language: string | undefined,
  stemmers: Stemmers,
): Promise<QueryWord[]> {
  const stem = language === undefined ? undefined : stemmers.get(await dictionaryFor(language));
  const content = words.filter(({ form, isAcronym }) => isAcronym || stem?.(form) !== null);
  return content.length > 0 ? content : words;
}

/** Stop words are left out, unless the query has no others. The index holds them for titles only. */
export function stemWords(words: QueryWord[], stemmers: Stemmers, corpus: Corpus): Stemmed[] {
  const stemOne = (word: QueryWord, keepsStopWords: boolean): Stemmed => {
    const stemmed: Stemmed & { seconds: Stems } = { word, stems: [], seconds: [], stoppedIn: 0 };
    let hasSecond = false;
    for (const [dictionary, stem] of stemmers) {
      const second = word.kind === 'word' ? secondTerm(word, dictionary, stem) : null;
      const first = stem(word.form) ?? (keepsStopWords || word.isAcronym ? word.form : second);
      if (first === null) {
        stemmed.stoppedIn += corpus.stemmed[dictionary] ?? 0;
        continue;
      }
      stemmed.stems.push([dictionary, first]);
      stemmed.seconds.push([dictionary, second ?? first]);
      hasSecond ||= second !== null;
    }
    return hasSecond ? stemmed : { ...stemmed, seconds: null };
  };
  const stemAll = (keepsStopWords: boolean): Stemmed[] =>
    words.map((word) => stemOne(word, keepsStopWords)).filter(({ stems }) => stems.length > 0);
  const content = stemAll(false);
  return content.some(({ stoppedIn }) => stoppedIn <= corpus.documents / 2) ? content : stemAll(true);
}

/** Its stem in each dictionary of which it is no stop word. */
export function stemsOf(form: string, stemmers: Stemmers): Stems {
  return [...stemmers].flatMap(([dictionary, stem]): Stems => {
    const term = stem(form);
    return term === null ? [] : [[dictionary, term]];
  });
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
