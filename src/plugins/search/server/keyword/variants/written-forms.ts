import { ENGLISH } from '../../text/dictionaries';
import { particleTerm, splitParticle } from '../../text/particles';
import { closedUp, hyphenTerm } from '../../text/second-terms';
import type { Span } from '../../text/split';
import { isStemmable } from '../../text/stemmer';
import type { Corpus } from '../bm25';
import type { Query, QueryWord } from '../parse-query';
import { stemmersFor, stemsOf, type Stemmed, type Stemmers, type Stems } from '../stems';
import { otherSpellings } from './spellings';
import { REJOINED, REPUNCTUATED, SAME_WORD, type Variant } from './variant';

/** A variant, before its words are stemmed. */
interface Sketch extends Omit<Variant, 'stems'> {
  forms: string[];
  stems: (stemmers: Stemmers) => Stems;
}

/** What "set up" weighs beside "set". */
const PARTICLE_WEIGHT = 0.5;
const SHORTEST_HALF = 3;
const LONGEST_PARTED = 20;
/** Looking for a word's halves means reading pages, so only a query of a few words does. */
const MOST_PARTED_WORDS = 3;

export function isLoose({ kind, isQuoted, form }: QueryWord): boolean {
  return kind === 'word' && !isQuoted && isStemmable(form);
}

function plain({ start, end }: Span, word: string, share: number): Sketch {
  return { start, end, word, share, forms: [word], stems: (stemmers) => stemsOf(word, stemmers) };
}

function hyphenated(span: Span, closed: string, share: number): Sketch {
  return {
    ...plain(span, closed, share),
    word: hyphenTerm(closed),
    stems: (stemmers) =>
      stemsOf(closed, stemmers).map(([dictionary, stem]) => [dictionary, hyphenTerm(stem)]),
  };
}

function particleStems(verb: string, particle: string, stemmers: Stemmers): Stems {
  return stemsOf(verb, stemmers).flatMap(([dictionary, stem]): Stems => {
    const term = particleTerm(stem, particle);
    return term ? [[dictionary, term]] : [];
  });
}

function withParticle(span: Span, closed: string, share: number): Sketch[] {
  const [verb, particle] = splitParticle(closed) ?? [];
  if (!verb || !particle) return [];
  const stems = (stemmers: Stemmers): Stems => particleStems(verb, particle, stemmers);
  return [{ ...plain(span, verb, share), word: `${verb} ${particle}`, stems }];
}

function inARow(span: Span, forms: string[]): Sketch {
  const stems = (stemmers: Stemmers): Stems =>
    [...stemmers].flatMap(([dictionary, stem]): Stems => {
      const terms = forms.map(stem);
      return terms.includes(null) ? [] : [[dictionary, terms.join(' ')]];
    });
  return { ...plain(span, forms.join(' '), REJOINED), forms, stems };
}

/** Each way to cut a word in two. */
export function halvesOf(form: string, shortest: number): [string, string][] {
  const cuts = Math.max(0, form.length - 2 * shortest + 1);
  return Array.from({ length: cuts }, (_, place) => [
    form.slice(0, shortest + place),
    form.slice(shortest + place),
  ]);
}

function partings(form: string): [string, string][] {
  return form.length <= LONGEST_PARTED && /^[a-z]+$/.test(form) ? halvesOf(form, SHORTEST_HALF) : [];
}

function ofWord(word: QueryWord, mayPart: boolean): Sketch[] {
  const closed = word.kind === 'whole' && !word.isQuoted ? closedUp(word.form) : null;
  if (closed) return [plain(word, closed, REJOINED), ...withParticle(word, closed, REPUNCTUATED)];
  if (!isLoose(word) || word.within) return [];
  const { form } = word;
  const halves = mayPart ? partings(form) : [];
  return [
    ...otherSpellings(form).map((spelling) => plain(word, spelling, SAME_WORD)),
    hyphenated(word, form, REJOINED),
    ...withParticle(word, form, REJOINED),
    ...halves.map((forms) => inARow(word, forms)),
  ];
}

/** Each two words of the query that only a space parts, outside quotation marks. */
function neighbours({ text, typed, words }: Query): (Span & { first: string; second: string })[] {
  const loose = new Set(words.filter(isLoose).map(({ start }) => start));
  return typed.flatMap((second, place) => {
    const first = typed[place - 1];
    if (!first || !loose.has(first.start) || !loose.has(second.start)) return [];
    if (text.slice(first.end, second.start) !== ' ') return [];
    return { start: first.start, end: second.end, first: first.form, second: second.form };
  });
}

/** "set up" as a word of the query, beside "set". */
export function particleWords(query: Query, stemmers: Stemmers): Stemmed[] {
  return neighbours(query).flatMap(({ first, second, ...span }) => {
    const stems = particleStems(first, second, stemmers);
    const form = `${first} ${second}`;
    const word: QueryWord = {
      ...span,
      form,
      kind: 'pair',
      weight: PARTICLE_WEIGHT,
      isAcronym: false,
      isQuoted: false,
    };
    return stems.length > 0 ? { word, stems, seconds: null, stoppedIn: 0 } : [];
  });
}

function ofNeighbours(query: Query, stemmers: Stemmers): Sketch[] {
  const isStopWord = (form: string): boolean => stemsOf(form, stemmers).length < stemmers.size;
  return neighbours(query).flatMap(({ first, second, ...span }) => {
    const verb = stemmers.get(ENGLISH)?.(first) ?? first;
    const hasParticle = particleTerm(verb, second) !== null;
    if (isStopWord(first) || (isStopWord(second) && !hasParticle)) return [];
    const closed = (hasParticle ? verb : first) + second;
    // Two words that a hyphen joins are indexed apart as well, but for a particle.
    return [plain(span, closed, REJOINED), ...(hasParticle ? [hyphenated(span, closed, REPUNCTUATED)] : [])];
  });
}

/** Most of the new words that `writtenForms` will need. Stemming them along with the query's own saves a statement. */
export function madeUpForms(query: Query): string[] {
  const parted = query.words.length <= MOST_PARTED_WORDS ? query.words : [];
  return [
    ...neighbours(query).map(({ first, second }) => first + second),
    ...parted.flatMap(({ form }) => partings(form).flat()),
  ];
}

/** The query's words joined, parted, hyphenated and respelled, whether or not a page writes them so. */
export async function writtenForms(
  query: Query,
  stemmed: Stemmed[],
  corpus: Corpus,
  own: Stemmers,
): Promise<Variant[]> {
  const sketches = [
    ...stemmed.flatMap(({ word }) => ofWord(word, stemmed.length <= MOST_PARTED_WORDS)),
    ...ofNeighbours(query, own),
  ];
  const stemmers = await stemmersFor(
    corpus,
    sketches.flatMap(({ forms }) => forms),
  );
  return sketches
    .map(({ start, end, word, share, stems }) => ({ start, end, word, share, stems: stems(stemmers) }))
    .filter(({ stems }) => stems.length > 0);
}
