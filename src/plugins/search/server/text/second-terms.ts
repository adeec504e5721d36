import { CLIPPED, ENGLISH, TONAL } from './dictionaries';
import { fold } from './fold';
import { isStemmable, type Stemmer } from './stemmer';
import type { Token } from './tokens';

type Written = Pick<Token, 'form' | 'accented'>;

const KEPT_LETTERS = 5;
const LAST_VOWELS = /(?<=.{3})[aeiouyаеиоуыэюяіїєьй]+$/u;
const HYPHENATED = /^\p{L}+(?:-\p{L}+){1,2}$/u;

/** What a stemmer must have been given, for the functions below. */
export function formsToStem({ form, accented }: Written): string[] {
  const closed = closedUp(form);
  return [form, ...(accented ? [accented] : []), ...(closed ? [closed] : [])];
}

/**
 * A word's first term is the stem of its folded form, so that accents need not be typed. But stemmers
 * know many endings only by their accents, and Vietnamese words differ by little else. Where there is no
 * stemmer, or endings pile up as in Turkish, the first letters stand for the word.
 */
export function secondTerm({ form, accented }: Written, dictionary: string, stem: Stemmer): string | null {
  if (dictionary === ENGLISH || !isStemmable(form)) return null;
  let term: string | null | undefined;
  if (dictionary === TONAL) term = accented && isStemmable(accented) ? accented : null;
  else if (dictionary === CLIPPED || dictionary === 'turkish')
    term = stem(form) && stem(accented ?? form) && clip(form);
  else term = accented && isStemmable(accented) && stem(accented) ? fold(stem(accented) ?? '') : null;
  return term && term !== stem(form) ? term : null;
}

function clip(form: string): string {
  return Array.from(form).slice(0, KEPT_LETTERS).join('').replace(LAST_VOWELS, '');
}

/** `email` for `e-mail`. */
export function closedUp(form: string): string | null {
  return HYPHENATED.test(form) ? form.replaceAll('-', '') : null;
}

/** The term that stands for a word wherever a page writes it with a hyphen. No token ends in one. */
export function hyphenTerm(closedStem: string): string {
  return `${closedStem}-`;
}

/** A token's terms other than its stem. */
export function furtherTerms(token: Token, dictionary: string, stem: Stemmer): string[] {
  const closed = token.kind === 'whole' ? closedUp(token.form) : null;
  const closedStem = closed && stem(closed);
  if (closedStem) return [hyphenTerm(closedStem)];
  const second = token.kind === 'word' ? secondTerm(token, dictionary, stem) : null;
  return second ? [second] : [];
}
