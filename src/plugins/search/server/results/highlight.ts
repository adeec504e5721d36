import type { Plan } from '../keyword/plan';
import { particleTerm } from '../text/particles';
import { formsToStem, furtherTerms } from '../text/second-terms';
import type { Span } from '../text/split';
import { stemmerFor, type Stemmer } from '../text/stemmer';
import { tokenize, type Token } from '../text/tokens';

/** A place in a text that matches one of the query's terms. */
export interface Mark extends Span {
  term: number;
  weight: number;
}

type Wanted = Map<string, Omit<Mark, keyof Span>>;

/** The marks of terms that take in several words: "set up", or a synonym such as "single sign-on". */
function markRows(words: Token[], wanted: Wanted, stem: Stemmer): Mark[] {
  const rows = [...wanted.keys()].filter((lexeme) => lexeme.includes(' ')).map((lexeme) => lexeme.split(' '));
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
  // A stem begins as its word does, so most words need not be stemmed.
  const initials = new Set([...wanted.keys()].flatMap((lexeme) => lexeme.split(' ').map((term) => term[0])));
  const mayMatch = ({ form, accented }: Token): boolean =>
    initials.has(form[0]) || initials.has((accented ?? form)[0]);
  const hasRows = [...wanted.keys()].some((lexeme) => / |_$/.test(lexeme));
  const tokens = texts.map(({ text }) => tokenize(text));
  const marks: Mark[][] = texts.map(() => []);

  for (const dictionary of new Set(texts.map((text) => text.dictionary))) {
    const own = tokens.map((some, index) => (texts[index]?.dictionary === dictionary ? some : []));
    const stem = await stemmerFor(dictionary, own.flat().filter(mayMatch).flatMap(formsToStem));
    own.forEach((some, index) => {
      for (const token of some.filter(mayMatch)) {
        for (const lexeme of [stem(token.form) ?? token.form, ...furtherTerms(token, dictionary, stem)]) {
          const term = wanted.get(lexeme);
          if (term) marks[index]?.push({ ...term, start: token.start, end: token.end });
        }
      }
      if (hasRows)
        marks[index]?.push(
          ...markRows(
            some.filter(({ kind }) => kind === 'word'),
            wanted,
            stem,
          ),
        );
    });
  }
  return marks.map((some) => some.sort((a, b) => a.start - b.start));
}

/** The weight of the distinct terms among the marks. */
export function coverage(marks: Mark[]): number {
  const weights = new Map(marks.map(({ term, weight }) => [term, weight]));
  return [...weights.values()].reduce((sum, weight) => sum + weight, 0);
}
