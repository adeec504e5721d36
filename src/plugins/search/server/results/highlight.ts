import type { Plan } from '../keyword/plan';
import { particleTerm } from '../text/particles';
import { formsToStem, furtherTerms } from '../text/second-terms';
import type { Span } from '../text/split';
import { stemmerFor, type Stemmer } from '../text/stemmer';
import { tokenize, type Token } from '../text/tokens';
import { likelySpans, startOf } from './likely-spans';

/** A place in a text that matches one of the query's terms. */
export interface Mark extends Span {
  term: number;
  weight: number;
}

/** A piece of text, from whose start its tokens and marks count. */
interface Stretch {
  tokens: Token[];
  /** Those of them that may match. */
  likely: Token[];
  marks: Mark[];
}

type Wanted = Map<string, Omit<Mark, keyof Span>>;

/** The marks of terms that take in several words: "set up", or a synonym such as "single sign-on". */
function markRows(words: Token[], rows: string[][], wanted: Wanted, stem: Stemmer): Mark[] {
  const terms = words.map(({ form }) => stem(form) ?? form);
  return words.flatMap(({ start }, place) => {
    const found = rows
      .filter((row) => row.every((term, offset) => terms[place + offset] === term))
      .map((row) => ({ lexeme: row.join(' '), length: row.length }));
    found.push({ lexeme: particleTerm(terms[place] ?? '', words[place + 1]?.form ?? '') ?? '', length: 2 });
    return found.flatMap(({ lexeme, length }) => {
      const term = wanted.get(lexeme);
      return term ? { ...term, start, end: words[place + length - 1]?.end ?? start } : [];
    });
  });
}

/** The marks of each text of one dictionary. */
async function markAll(wanted: Wanted, texts: string[], dictionary: string): Promise<Mark[][]> {
  const lexemes = [...wanted.keys()];
  const rows = lexemes.filter((lexeme) => lexeme.includes(' ')).map((lexeme) => lexeme.split(' '));
  const longest = Math.max(
    lexemes.some((lexeme) => lexeme.endsWith('_')) ? 2 : 1,
    ...rows.map((row) => row.length),
  );
  const starts = [
    ...new Set(lexemes.flatMap((lexeme) => lexeme.split(' ')).map((term) => startOf(term, dictionary))),
  ];
  // A stem begins as its word does, so most words need not be stemmed.
  const mayMatch = (token: Token): boolean =>
    formsToStem(token).some((form) => starts.some((start) => form.startsWith(start)));
  const spansOf = likelySpans(starts, longest - 1);
  // Most stretches are one word, and come again and again.
  const distinct = new Map<string, Stretch>();
  function stretchOf(written: string): Stretch {
    const known = distinct.get(written);
    if (known) return known;
    const tokens = tokenize(written);
    const stretch: Stretch = { tokens, likely: tokens.filter(mayMatch), marks: [] };
    distinct.set(written, stretch);
    return stretch;
  }
  const placed = texts.map((text) =>
    spansOf(text).map(({ start, end }) => ({ start, stretch: stretchOf(text.slice(start, end)) })),
  );
  const forms = [...distinct.values()].flatMap(({ likely }) => likely.flatMap(formsToStem));
  const stem = await stemmerFor(dictionary, forms);

  for (const { tokens, likely, marks } of distinct.values()) {
    for (const token of likely) {
      for (const lexeme of [stem(token.form) ?? token.form, ...furtherTerms(token, dictionary, stem)]) {
        const found = wanted.get(lexeme);
        if (found) marks.push({ term: found.term, weight: found.weight, start: token.start, end: token.end });
      }
    }
    if (longest === 1) continue;
    const words = tokens.filter(({ kind }) => kind === 'word');
    for (const mark of markRows(words, rows, wanted, stem)) marks.push(mark);
    marks.sort((a, b) => a.start - b.start);
  }

  return placed.map((stretches) => {
    const marks: Mark[] = [];
    for (const { start: offset, stretch } of stretches)
      for (const { term, weight, start, end } of stretch.marks)
        marks.push({ term, weight, start: offset + start, end: offset + end });
    return marks;
  });
}

/** The marks of each text, in order. */
export async function findMarks(
  plan: Plan,
  texts: { text: string; dictionary: string }[],
): Promise<Mark[][]> {
  const wanted: Wanted = new Map(
    plan.terms.flatMap(({ lexemes, weight }, term) =>
      lexemes.map((lexeme) => [lexeme, { term, weight }] as const),
    ),
  );
  const marks: Mark[][] = texts.map(() => []);
  for (const dictionary of wanted.size > 0 ? new Set(texts.map((text) => text.dictionary)) : []) {
    const own = texts.map((one) => (one.dictionary === dictionary ? one.text : ''));
    (await markAll(wanted, own, dictionary)).forEach(
      (found, index) => found.length > 0 && (marks[index] = found),
    );
  }
  return marks;
}

/** The weight of the distinct terms among the marks. */
export function coverage(marks: Mark[]): number {
  const weights = new Map(marks.map(({ term, weight }) => [term, weight]));
  return [...weights.values()].reduce((sum, weight) => sum + weight, 0);
}
