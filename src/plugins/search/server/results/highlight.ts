import type { Plan } from '../keyword/plan';
import type { Span } from '../text/split';
import { stemmerFor } from '../text/stemmer';
import { tokenize } from '../text/tokens';

/** A place in a text that matches one of the query's terms. */
export interface Mark extends Span {
  term: number;
  weight: number;
}

/** The marks of each text, in order. */
export async function findMarks(
  plan: Plan,
  texts: { text: string; dictionary: string }[],
): Promise<Mark[][]> {
  const terms = new Map(
    plan.terms.flatMap(({ lexemes, weight }, term) =>
      lexemes.map((lexeme) => [lexeme, { term, weight }] as const),
    ),
  );
  // A stem begins as its word does, so most words need not be stemmed.
  const initials = new Set([...terms.keys()].map((lexeme) => lexeme[0]));
  const tokens = texts.map(({ text }) => tokenize(text).filter(({ form }) => initials.has(form[0])));
  const marks: Mark[][] = texts.map(() => []);

  for (const dictionary of new Set(texts.map((text) => text.dictionary))) {
    const own = tokens.map((some, index) => (texts[index]?.dictionary === dictionary ? some : []));
    const forms = own.flat().map(({ form }) => form);
    const stem = await stemmerFor(dictionary, forms);
    own.forEach((some, index) => {
      for (const { form, start, end } of some) {
        const term = terms.get(stem(form) ?? form);
        if (term) marks[index]?.push({ ...term, start, end });
      }
    });
  }
  return marks;
}

/** The weight of the distinct terms among the marks. */
export function coverage(marks: Mark[]): number {
  const weights = new Map(marks.map(({ term, weight }) => [term, weight]));
  return [...weights.values()].reduce((sum, weight) => sum + weight, 0);
}
