import { keyWords } from '../../../assist/server';

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const LETTERS = String.raw`(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}_])+`;
/** A run in a script without spaces; a word, with the signs inside it and a flag's dashes; or a sign that means something. */
const TOKEN = new RegExp(
  String.raw`[${UNSPACED}]+|(?:(?<![\p{L}\p{N}])(?:--?|[./]))?${LETTERS}(?:(?:[-./:'@]|(?<=\d),(?=\d))${LETTERS})*|[\p{S}%&*#/\\-]`,
  'gu',
);
const IS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u');

export function tokensOf(text: string): string[] {
  return text.normalize('NFC').replaceAll('’', "'").match(TOKEN) ?? [];
}

export function isUnspaced(token: string): boolean {
  return IS_UNSPACED.test(token);
}

export function isNumber(token: string): boolean {
  return /^-?\.?\p{N}[\p{N}.,:]*$/u.test(token);
}

/** A number, flag, path or identifier, which has no other form. */
export function isLiteral(token: string): boolean {
  return /\p{N}|_|^[-./]+\p{L}|\p{L}{2}[.:@]\p{L}/u.test(token);
}

/** What a token is matched by: nothing for a common word, and for a literal the whole of it. */
export function termsOfToken(token: string): string[] {
  if (isUnspaced(token)) {
    const signs = [...token];
    return signs.length === 1 ? signs : signs.slice(1).map((sign, at) => `${signs[at]}${sign}`);
  }
  if (isNumber(token)) return [token.replace(/,(?=\d{3})/g, '')];
  return isLiteral(token)
    ? [token.toLowerCase()]
    : [...keyWords(token.replace(/'s$/, '').replace(/[-/]/g, ' '))];
}

export function termsOf(text: string): Set<string> {
  return new Set(tokensOf(text).flatMap(termsOfToken));
}

/** The terms, and the words inside its literals: `max_size` is about size, and `20-30` names 30. */
export function termsWithin(text: string): Set<string> {
  const pieces = tokensOf(text).filter((token) => isLiteral(token) && !isNumber(token));
  const parted = pieces.map((token) =>
    token.replace(/[-_/:@]|(?<!\d)\.|\.(?!\d)|(?<=^[\d.,]+)(?=\p{L})/gu, ' '),
  );
  return termsOf([text, ...parted].join(' '));
}
