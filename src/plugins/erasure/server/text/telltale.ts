import type { Token } from '../../../search/server';

const KEYS = [
  /^(?=.*\d)(?=.*[a-z])[a-z\d]{8,}$/,
  /^[a-z]{20,}$/,
  /^(?=[a-z]{8})[a-z]*[b-df-hj-np-tv-xz]{6}[a-z]*$/,
];
/** More digits than a date has. */
const LONG_NUMBER = /^(?:\d-?){9,}$/;

/** A key, a token or a card's number: something that nobody writes by chance, unlike a rare word. */
export function isTelltale({ kind, form }: Pick<Token, 'kind' | 'form'>): boolean {
  return LONG_NUMBER.test(form) || (kind === 'word' && KEYS.some((pattern) => pattern.test(form)));
}
