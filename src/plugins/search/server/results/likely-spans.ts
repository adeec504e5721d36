import { ENGLISH } from '../text/dictionaries';
import { verbOf } from '../text/particles';
import type { Span } from '../text/split';

const LONGEST_START = 4;

/**
 * What every word with this term begins with. English stemming changes only a word's end, as from
 * "dying" to "die"; in other languages only the first letter is safe.
 */
export function startOf(term: string, dictionary: string): string {
  if (dictionary !== ENGLISH) return term.slice(0, 1);
  const [letters = ''] = /^[a-z0-9]*/.exec(verbOf(term)) ?? [];
  return letters.replace(/[iey]+$/, '').slice(0, LONGEST_START) || term.slice(0, 1);
}

/**
 * A function that gives the stretches of a text in which a word may begin with one of `starts`, each with
 * `more` further words. Cutting only those into tokens is most of what makes a snippet quick.
 */
export function likelySpans(starts: string[], more: number): (text: string) => Span[] {
  // Folding may turn any other character into a start, and a hyphen inside a word may be closed up.
  const ascii = starts.filter((start) => /^[!-~]+$/.test(start));
  const patterns = ascii.map((start) =>
    Array.from(start, (letter) => letter.replace(/\W/, '\\$&')).join('-?'),
  );
  const hint = new RegExp([...new Set(patterns), '[^\\s!-~]'].join('|'), 'gi');
  const [word, words] = [/\S*/y, new RegExp(`(?:\\s+\\S+){0,${more}}`, 'y')];
  const endOf = (pattern: RegExp, text: string, from: number): number => {
    pattern.lastIndex = from;
    return pattern.test(text) ? pattern.lastIndex : from;
  };
  return (text) => {
    const spans: Span[] = [];
    hint.lastIndex = 0;
    for (let found; (found = hint.exec(text));) {
      let start = found.index;
      while (start > 0 && !/\s/.test(text.charAt(start - 1))) start -= 1;
      hint.lastIndex = endOf(word, text, found.index);
      const [last, end] = [spans.at(-1), endOf(words, text, hint.lastIndex)];
      if (last && start <= last.end + 1) last.end = end;
      else spans.push({ start, end });
    }
    return spans;
  };
}
