import { GAP } from '../indexing/analyse';
import type { Selection } from '../selection';
import { synonymsIn } from '../synonyms/expand';
import type { Stemmer } from '../text/stemmer';
import type { Corpus } from './bm25';
import { isPasted, type Query, type QueryWord } from './parse-query';
import { pairsOf, type Pair } from './proximity';
import { COMMON, statisticsOf } from './statistics';
import { formsOf, lexemesOf, stemmersFor, stemWords, withoutStopWords } from './stems';
import type { Term } from './terms';
import { compoundsWith } from './variants/compounds';
import { heldVariants, lexemesOfVariants } from './variants/held';
import { madeUpForms, particleWords, writtenForms } from './variants/written-forms';
import { Weighing } from './weigh-words';

export interface Phrase {
  /** Its terms as they stand in a block, once for each way of stemming them. */
  lines: string[];
  /** For each of its words that the index holds, the lexemes of which a document must have one. */
  required: string[][];
  /** In words. */
  length: number;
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
  /** The share of its words that no page holds as they were typed. */
  strangeShare: number;
}

/** The plan of a query with no words. */
export const NO_WORDS: Plan = {
  corpus: { documents: 0, averageLength: 1, dictionaries: [], stemmed: {} },
  terms: [],
  phrases: [],
  titleLines: [],
  pairs: [],
  didYouMean: null,
  unknownWeight: 0,
  strangeShare: 0,
};

/** A longer query is searched by its heaviest terms. */
const MOST_TERMS = 300;
const MOST_WORDS = 1000;
const MOST_REQUIRED = 32;

export async function planQuery(selection: Selection, query: Query): Promise<Plan> {
  const { corpus } = selection;
  // A paragraph has words enough to find its page as they stand.
  const isTyped = !isPasted(query.text);
  const stemmers = await stemmersFor(corpus, [...formsOf(query), ...(isTyped ? madeUpForms(query) : [])]);
  const content = await withoutStopWords(query.words, selection.language, stemmers);
  const typed = stemWords(content, stemmers, corpus).slice(0, MOST_WORDS);
  const words = [...typed, ...particleWords(query, stemmers).slice(0, MOST_REQUIRED)];
  const variants = [
    ...(await synonymsIn(selection.actor.tenantId, query, corpus, stemmers)),
    ...(isTyped ? await writtenForms(query, typed, corpus, stemmers) : []),
    ...(isTyped ? await compoundsWith(selection, typed) : []),
  ];
  const lexemes = lexemesOf(words.flatMap(({ stems, seconds }) => [...stems, ...(seconds ?? [])]));
  const statistics = statisticsOf(
    selection,
    [...new Set([...lexemes, ...lexemesOfVariants(variants)])],
    COMMON,
  );

  const weighing = new Weighing(selection);
  weighing.addTyped(words, statistics);
  weighing.addVariants(await heldVariants(selection, variants, statistics));
  if (isTyped) await weighing.addHalfTyped(query, words, statistics);
  await weighing.addStrange(words, isTyped);

  const { mended, unknownWeight, strangeShare } = weighing;
  const terms = weighing.terms.heaviest(MOST_TERMS);
  const forms = query.sequence.slice(0, MOST_WORDS);
  const sequences = [...stemmers.values()].map((stem) => forms.map((form) => stem(form) ?? form));
  return {
    corpus,
    terms,
    pairs: pairsOf(sequences, terms),
    phrases: query.phrases.map((phrase) => planPhrase(phrase, [...stemmers.values()])),
    titleLines: [...new Set(sequences.map((sequence) => ` ${sequence.join(' ')} ${GAP}`))],
    didYouMean: mended.size > 0 ? respell(query.text, mended) : null,
    unknownWeight,
    strangeShare,
  };
}

/** The weight of the query's own terms, without the other ways to write them. */
export function ownWeight({ terms }: Plan): number {
  return terms.reduce((sum, term) => sum + (term.standsFor ? 0 : term.weight), 0);
}

/** What a page would score that held every word of the query very often. */
export function idealScore(plan: Plan): number {
  return ownWeight(plan) + plan.unknownWeight;
}

export function planPhrase(forms: string[], stemmers: Stemmer[]): Phrase {
  const lines = stemmers.map((stem) => ` ${forms.map((form) => stem(form) ?? form).join(' ')} `);
  const stems = [...new Set(forms)].map((form) => stemmers.map((stem) => stem(form)));
  return {
    lines: [...new Set(lines)],
    length: forms.length,
    required: stems.filter((terms): terms is string[] => !terms.includes(null)).slice(0, MOST_REQUIRED),
  };
}

function respell(text: string, mended: Map<QueryWord, string>): string {
  return [...mended].reduceRight(
    (result, [{ start, end }, word]) => result.slice(0, start) + word + result.slice(end),
    text,
  );
}
