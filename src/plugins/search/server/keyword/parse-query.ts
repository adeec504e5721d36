import { isAcronym, isUnspaced, tokenize, type Token } from '../text/tokens';

/** One thing that a query looks for. */
export interface QueryWord {
  form: string;
  accented?: string;
  start: number;
  end: number;
  weight: number;
  /** For a piece of an identifier: the identifier, and the piece's weight where that is indexed. */
  within?: { form: string; weight: number };
  /** Whether it was typed as a word, or is one of its parts or compounds. */
  kind: Token['kind'];
  isAcronym: boolean;
  isQuoted: boolean;
}

export interface Query {
  text: string;
  words: QueryWord[];
  /** Its words as they were typed, in order. */
  typed: Token[];
  /** Their forms. */
  sequence: string[];
  /** The forms of each quoted phrase's words. */
  phrases: string[][];
}

/** Together, an identifier's pieces weigh so little that no prose outranks the identifier itself. */
const PIECES_WEIGHT = 0.5;
const HYPHENATED_WEIGHT = 0.5;
const HYPHENATED = /^\p{L}+(?:[-/]\p{L}+)+$/u;
const QUOTED = /["“„«]([^"“”„«»]*)["”“»]/g;

/** What an apostrophe leaves of "I've" and "doesn't". */
const CONTRACTION = /(?<=\p{L})['’](?:m|d|ve|ll|re)(?!\p{L})|(?<!\p{L})\p{L}{2,6}n['’]t(?!\p{L})/giu;
/** Nobody types more words than this around a phrase. */
const MOST_TYPED_WORDS = 25;

/** Whether it is a paragraph or a log, whose quotation marks and colons are the text's own. */
export function isPasted(text: string): boolean {
  const around = text.trim().replace(QUOTED, ' ');
  return /\n.*\n/s.test(around) || (around.match(/\S+/g)?.length ?? 0) > MOST_TYPED_WORDS;
}

export function withoutQuotes(text: string): string {
  return text.replace(QUOTED, '$1');
}

/** Postgres stores neither NUL nor half a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/gu;

/** Quotation marks are the only syntax. Everything else, a leading `-` too, is text to find. */
export function parseQuery(input: string): Query {
  const text = input.replace(UNSTORABLE, ' ').trim();
  const tokens = tokenize(text);
  const phrases = Array.from(isPasted(text) ? [] : text.matchAll(QUOTED), ({ 0: quoted, index }) =>
    tokens.filter(
      (token) => token.kind === 'word' && token.start > index && token.end < index + quoted.length,
    ),
  ).filter((phrase) => phrase.length > 0);
  const quoted = new Set(phrases.flat());
  const isShouted = text === text.toUpperCase() && text.split(' ').length > 2;

  const contractions = Array.from(text.matchAll(CONTRACTION));
  const isContracted = ({ start }: Token): boolean =>
    contractions.some(({ 0: found, index }) => start >= index && start < index + found.length);
  const telling = tokens.filter((token) => quoted.has(token) || !isContracted(token));

  const words = chunks(telling.length > 0 ? telling : tokens)
    .flatMap(weighChunk)
    .map(({ token, weight, within }) => ({
      ...token,
      weight,
      within,
      isAcronym: !isShouted && isAcronym(text, token),
      isQuoted: quoted.has(token),
    }));
  const typed = tokens.filter((token) => token.kind === 'word');
  const sequence = typed.map((token) => token.form);
  return {
    text,
    words,
    typed,
    sequence,
    phrases: phrases.map((phrase) => phrase.map((token) => token.form)),
  };
}

/** Groups the tokens that overlap. */
function chunks(tokens: Token[]): Token[][] {
  const groups: Token[][] = [];
  let end = 0;
  for (const token of tokens) {
    if (token.start >= end) groups.push([]);
    groups.at(-1)?.push(token);
    end = Math.max(end, token.end);
  }
  return groups;
}

type Weighed = Pick<QueryWord, 'weight' | 'within'> & { token: Token };

function weighChunk(chunk: Token[]): Weighed[] {
  const pairs = chunk.filter((token) => token.kind === 'pair');
  if (pairs.length > 0) return pairs.map((token) => ({ token, weight: 1 }));

  const [first, ...pieces] = chunk;
  if (!first) return [];
  if (isUnspaced(first.form) || pieces.length === 0) return [{ token: first, weight: 1 }];

  const isProse = HYPHENATED.test(first.form);
  const within = { form: first.form, weight: PIECES_WEIGHT / pieces.length };
  return [
    { token: first, weight: isProse ? HYPHENATED_WEIGHT : 1 },
    ...pieces.map((token) => {
      if (isProse) return { token, weight: token.kind === 'part' ? within.weight : 1 };
      return { token, weight: token.kind === 'part' ? PIECES_WEIGHT : 1, within };
    }),
  ];
}
