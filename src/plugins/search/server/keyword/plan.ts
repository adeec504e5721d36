import { GAP } from '../indexing/analyse';
import type { Selection } from '../selection';
import { isStemmable, stemmerFor, type Stemmer } from '../text/stemmer';
import { rarity, termKey, type Corpus, type Summand } from './bm25';
import type { Query, QueryWord } from './parse-query';
import { pairsOf, type Pair } from './proximity';
import type { Weighed } from './shortlist';
import { completions, correction, type Spelling } from './spelling';
import { COMMON, statisticsOf } from './statistics';
import { lexemesOf, stemWords, usage, withoutStopWords, type Stems } from './stems';

/** One word of a query, with its stem in each of the tenant's languages. */
export interface Term extends Weighed {
  word: string;
  keys: number[];
}

export interface Phrase {
  /** Its terms as they stand in a block, once for each way of stemming them. */
  lines: string[];
  /** For each of its words that the index holds, the lexemes of which a document must have one. */
  required: string[][];
}

/** A query as the index can answer it. */
export interface Plan {
  corpus: Corpus;
  terms: Term[];
  phrases: Phrase[];
  /** The whole query, in the form in which a title that is just these words begins its terms. */
  titleLines: string[];
  pairs: Pair[];
  didYouMean: string | null;
  /** The weight that the words which no page holds would have had. */
  unknownWeight: number;
}

/** The plan of a query with no words. */
export const NO_WORDS: Plan = {
  corpus: { documents: 0, averageLength: 1, dictionaries: [] },
  terms: [],
  phrases: [],
  titleLines: [],
  pairs: [],
  didYouMean: null,
  unknownWeight: 0,
};

/** A longer query is searched by its heaviest terms. */
const MOST_TERMS = 32;
const MOST_WORDS = 200;
const MOST_REPAIRS = 4;
const MOST_COMPLETIONS = 5;
/** The last word may be half typed even though a page holds it, if a longer one is this much more used. */
const HALF_TYPED = { documents: 10, factor: 5, weight: 0.3 };

export async function planQuery(selection: Selection, corpus: Corpus, query: Query): Promise<Plan> {
  const stemmers = new Map<string, Stemmer>();
  const typed = query.sequence.slice(0, MOST_WORDS);
  const forms = [...query.words.map((word) => word.form), ...query.sequence];
  for (const dictionary of corpus.dictionaries) stemmers.set(dictionary, await stemmerFor(dictionary, forms));

  const words = stemWords(await withoutStopWords(query.words, selection.language, stemmers), stemmers).slice(
    0,
    MOST_WORDS,
  );
  const statistics = await statisticsOf(
    selection,
    [...new Set(words.flatMap(({ stems }) => lexemesOf(stems)))],
    COMMON,
  );
  const knownForms = new Set(
    words.filter(({ stems }) => usage(stems, statistics).isKnown).map(({ word }) => word.form),
  );

  const terms = new Map<string, Term>();
  const add = (word: string, stems: Stems, documents: number, weight: number): void => {
    const lexemes = lexemesOf(stems);
    const term = terms.get(lexemes.join(' ')) ?? {
      word,
      lexemes,
      keys: stems.map((stem) => termKey(...stem)),
      share: Math.min(1, Math.max(1, documents) / Math.max(1, corpus.documents)),
      weight: 0,
    };
    term.weight += weight * rarity(documents, corpus);
    terms.set(lexemes.join(' '), term);
  };
  const addSpelling = ({ word, term, documents }: Spelling, weight: number): void => {
    const stems: Stems = corpus.dictionaries.map((dictionary) => [dictionary, term]);
    add(word, stems, documents, weight);
  };

  const mended = new Map<QueryWord, string>();
  let unknownWeight = 0;
  let repairs = 0;
  for (const { word, stems } of words) {
    const { isKnown, documents } = usage(stems, statistics);
    const weight = word.within && knownForms.has(word.within.form) ? word.within.weight : word.weight;
    const isLoose = word.kind === 'word' && !word.isQuoted && isStemmable(word.form);
    if (isKnown) {
      add(word.form, stems, documents, weight);
      if (!isLoose || word.end < query.text.length || documents > HALF_TYPED.documents) continue;
      const [longer] = await completions(selection, word.form, Math.max(1, documents) * HALF_TYPED.factor);
      if (longer) addSpelling(longer, weight * HALF_TYPED.weight);
      continue;
    }
    const mayRepair = isLoose && repairs++ < MOST_REPAIRS;
    const longer = mayRepair ? (await completions(selection, word.form)).slice(0, MOST_COMPLETIONS) : [];
    const meant = mayRepair && longer.length === 0 ? await correction(selection, word.form) : undefined;
    // The most used completion is the likeliest, though a rare one would weigh more.
    longer.forEach((one, place) =>
      addSpelling({ ...one, documents: longer[0]?.documents ?? 0 }, weight / (place + 1)),
    );
    if (meant) {
      addSpelling(meant, weight);
      mended.set(word, meant.word);
    } else if (longer.length === 0 && word.kind === 'word') unknownWeight += weight * rarity(0, corpus);
  }

  const heaviest = [...terms.values()].sort((a, b) => b.weight - a.weight).slice(0, MOST_TERMS);
  const sequences = [...stemmers.values()].map((stem) => typed.map((form) => stem(form) ?? form));
  return {
    corpus,
    terms: heaviest,
    pairs: pairsOf(sequences, heaviest),
    phrases: query.phrases.map((phrase) => planPhrase(phrase, [...stemmers.values()])),
    titleLines: [...new Set(sequences.map((sequence) => ` ${sequence.join(' ')} ${GAP}`))],
    didYouMean: mended.size > 0 ? respell(query.text, mended) : null,
    unknownWeight,
  };
}

/** What a page would score that held every word of the query very often. */
export function idealScore({ terms, unknownWeight }: Plan): number {
  return terms.reduce((sum, term) => sum + term.weight, unknownWeight);
}

export function summandsOf({ terms }: Plan): Summand[] {
  return terms.flatMap(({ keys, weight }) => keys.map((key) => ({ key, weight })));
}

function planPhrase(forms: string[], stemmers: Stemmer[]): Phrase {
  const lines = stemmers.map((stem) => ` ${forms.map((form) => stem(form) ?? form).join(' ')} `);
  const stems = [...new Set(forms)].map((form) => stemmers.map((stem) => stem(form)));
  return {
    lines: [...new Set(lines)],
    required: stems.filter((terms): terms is string[] => !terms.includes(null)).slice(0, MOST_TERMS),
  };
}

function respell(text: string, mended: Map<QueryWord, string>): string {
  return [...mended].reduceRight(
    (result, [{ start, end }, word]) => result.slice(0, start) + word + result.slice(end),
    text,
  );
}
