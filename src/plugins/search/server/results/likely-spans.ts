import { ENGLISH } from '../text/dictionaries';
import { verbOf } from '../text/particles';
import type { Span } from '../text/split';

/**
 * What every word with this term begins with. English stemming changes only a word's end, as from
 * "dying" to "die" and "stability" to "stabl"; in other languages only the first letter is safe.
 */
export function startOf(term: string, dictionary: string): string {
  if (dictionary !== ENGLISH) return term.slice(0, 1);
  const [letters = ''] = /^[a-z0-9]*/.exec(verbOf(term)) ?? [];
  return letters.replace(/(?<=b)le?$|[iey]+$/, '') || term.slice(0, 1);
}

const CODE = { space: 32, hyphen: 45, A: 65, Z: 90, a: 97, z: 122, tilde: 126 };

function isSpaceAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === CODE.space || ((code < CODE.space || code > CODE.tilde) && /\s/.test(text.charAt(at)));
}

function lowered(code: number): number {
  return code >= CODE.A && code <= CODE.Z ? code + (CODE.a - CODE.A) : code;
}

/** A hyphen inside a word may be closed up. */
function standsAt(text: string, from: number, start: string): boolean {
  for (let at = from + 1, place = 1; place < start.length; at++, place++) {
    const wanted = start.charCodeAt(place);
    if (text.charCodeAt(at) === CODE.hyphen && wanted !== CODE.hyphen) at++;
    if (lowered(text.charCodeAt(at)) !== wanted) return false;
  }
  return true;
}

/** Where the next word, or part of one, may begin with a start; or -1. */
function nextHint(text: string, from: number, byFirst: string[][]): number {
  for (let at = from, wasSmall = false; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const isSmall = code >= CODE.a && code <= CODE.z;
    if (isSmall && wasSmall) continue;
    wasSmall = isSmall;
    // Folding may turn any other character into a start.
    if (code <= CODE.space || code > CODE.tilde) {
      if (!isSpaceAt(text, at)) return at;
    } else {
      for (const start of byFirst[lowered(code)] ?? []) if (standsAt(text, at, start)) return at;
    }
  }
  return -1;
}

function endOfRun(text: string, from: number): number {
  let at = from;
  while (at < text.length && isSpaceAt(text, at)) at++;
  while (at < text.length && !isSpaceAt(text, at)) at++;
  return at;
}

/**
 * A function that gives the stretches of a text in which a word may begin with one of `starts`, each with
 * `more` further words. Cutting only those into tokens is most of what makes a snippet quick.
 */
export function likelySpans(starts: string[], more: number): (text: string) => Span[] {
  const byFirst = Array.from({ length: CODE.tilde + 1 }, (): string[] => []);
  for (const start of starts) byFirst[start.charCodeAt(0)]?.push(start);
  return (text) => {
    const spans: Span[] = [];
    for (let from = 0, start; (start = nextHint(text, from, byFirst)) >= 0;) {
      let end = (from = endOfRun(text, start));
      while (start > 0 && !isSpaceAt(text, start - 1)) start -= 1;
      for (let word = 0; word < more; word++) end = endOfRun(text, end);
      const last = spans.at(-1);
      if (last && start < last.end) last.end = end;
      else spans.push({ start, end });
    }
    return spans;
  };
}
