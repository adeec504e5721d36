import { fold, INVISIBLE, spell } from './fold';

/**
 * `word`: what a phrase is made of. The others overlap words:
 * `whole`: words joined by punctuation (`app.pool.size`, `--force`);
 * `part`: a piece of a word (`Element` in `getElementById`);
 * `pair`: two neighbouring characters of a script written without spaces.
 */
export type TokenKind = 'word' | 'whole' | 'part' | 'pair';

export interface Token {
  kind: TokenKind;
  /** Folded, and not yet stemmed. */
  form: string;
  /** With its accents, if it has any. */
  accented?: string;
  start: number;
  end: number;
}

const LONGEST_FORM = 80;
const LONGEST_SPLIT_WORD = 48;

const UNSPACED_SCRIPTS = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai', 'Lao', 'Khmer', 'Myanmar'];
const UNSPACED = `[[${UNSPACED_SCRIPTS.map((script) => `\\p{sc=${script}}`).join('')}ーｰ]&&[\\p{L}\\p{N}]]`;
const LETTER = `[[\\p{L}\\p{N}]--${UNSPACED}]`;
const WORD = `${LETTER}[${LETTER}\\p{M}]*(?:${INVISIBLE}+[${LETTER}\\p{M}]+)*(?:(?<=\\p{L})(?:\\+\\+|#)(?!\\p{L}))?`;
const LEAD = `(?<![${LETTER}.\\-_\\)\\]])(?:--?|\\.|__?)`;

const CHUNK = new RegExp(
  `((?:${UNSPACED}\\p{M}*(?:${INVISIBLE}+(?=${UNSPACED}))?)+)|(?:${LEAD})?${WORD}(?:(?:[.\\-\\/:]|__?|::)${WORD})*(?:__)?|\\p{Emoji_Presentation}`,
  'gv',
);
const WORDS = new RegExp(`${WORD}|\\p{Emoji_Presentation}`, 'gv');
const CHARACTER = new RegExp(`\\P{M}\\p{M}*${INVISIBLE}*`, 'gu');
/** A zero-width space may as well stand between two words. */
const UNBROKEN = /[^\u200b]+/g;
const PLAIN = /^[A-Za-z][a-z]*$/;
const HAS_PARTS = /^\p{L}*(?:\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}{2})\p{L}*(?:\d+\p{L}*)?$|^\p{L}{2,}\d{3,}$/u;
const PART = /\p{Lu}{2,}s?(?!\p{Ll})|\p{Lu}?\p{Ll}{2,}|\p{Lu}\p{Ll}|\d{3,}/gu;
const STARTS_UNSPACED = new RegExp(`^${UNSPACED}`, 'v');

export function isUnspaced(form: string): boolean {
  return STARTS_UNSPACED.test(form);
}

/** `IT` and `WHO` are names, though `it` and `who` are stop words. */
export function isAcronym(text: string, { start, end }: Token): boolean {
  return end - start > 1 && /^\p{Lu}+$/u.test(text.slice(start, end));
}

/** The tokens of a text, ordered by where they start. Pages and queries are cut alike. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  // `matchAll` would copy the pattern for each text, and most texts are one word.
  CHUNK.lastIndex = 0;
  for (let found; (found = CHUNK.exec(text));) {
    const { 0: chunk, 1: unspaced, index } = found;
    if (unspaced) addCharacters(tokens, chunk, index);
    else if (PLAIN.test(chunk)) tokens.push(token('word', chunk, index));
    else addCompound(tokens, chunk, index);
  }
  return tokens;
}

function addCharacters(tokens: Token[], run: string, offset: number): void {
  let previous = '';
  for (const { 0: character, index } of run.matchAll(CHARACTER)) {
    if (previous) tokens.push(token('pair', previous + character, offset + index - previous.length));
    tokens.push(token('word', character, offset + index));
    previous = character;
  }
}

function addCompound(tokens: Token[], chunk: string, offset: number): void {
  WORDS.lastIndex = 0;
  for (let found; (found = WORDS.exec(chunk));) {
    const { 0: word, index } = found;
    const isFirst = (tokens.at(-1)?.start ?? -1) < offset;
    if (isFirst && word !== chunk && chunk.length <= LONGEST_FORM) tokens.push(token('whole', chunk, offset));
    tokens.push(token('word', word, offset + index));
    for (const part of partsOf(word)) tokens.push(token('part', part[0], offset + index + part.index));
  }
}

function partsOf(word: string): RegExpExecArray[] {
  if (word.includes('\u200b')) return [...word.matchAll(UNBROKEN)].filter(([part]) => fold(part) !== '');
  return word.length <= LONGEST_SPLIT_WORD && HAS_PARTS.test(word) ? [...word.matchAll(PART)] : [];
}

function token(kind: TokenKind, text: string, start: number): Token {
  let form = fold(text);
  // A few ligatures unfold to several words, and a space parts the terms of a block.
  if (form.length !== text.length) form = form.replaceAll(' ', '');
  if (form.length > LONGEST_FORM) form = Array.from(form).slice(0, LONGEST_FORM).join('');
  const made: Token = { kind, form, start, end: start + text.length };
  if (kind === 'word' && form !== text && spell(text) !== form) made.accented = spell(text);
  return made;
}
