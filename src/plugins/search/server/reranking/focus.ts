import { coverage, type Mark } from '../results/highlight';

/** The cross-encoder's time grows with the length of what it reads. */
const FOCUS_CHARACTERS = 450;
const OPENING = /(?<=\n\n|[.!?] )\S/g;

/** The stretch of a text that holds most of the query, from the start of a sentence or a row. */
export function focusOf(text: string, marks: Mark[]): string {
  if (text.length <= FOCUS_CHARACTERS) return text;
  const weightFrom = (start: number): number =>
    coverage(marks.filter((mark) => mark.start >= start && mark.end <= start + FOCUS_CHARACTERS * 0.75));
  let [best, most] = [0, weightFrom(0)];
  for (const { index } of text.matchAll(OPENING)) {
    const weight = weightFrom(index);
    if (weight > most) [best, most] = [index, weight];
  }
  return text.slice(best, best + FOCUS_CHARACTERS);
}
