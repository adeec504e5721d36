/**
 * Where `line`, which is terms between spaces, next stands in a text of terms; or -1. A search for the
 * leading space itself would stop at every word.
 */
export function findLine(terms: string, line: string, from = 0): number {
  const rest = line.slice(1);
  let at = terms.indexOf(rest, from + 1);
  while (at > 0 && terms[at - 1] !== ' ') at = terms.indexOf(rest, at + 1);
  return at < 0 ? -1 : at - 1;
}
