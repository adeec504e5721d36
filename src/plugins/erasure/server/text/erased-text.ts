import { ERASED } from '../../../../contracts/erasure';
import { sql, type Sql } from '../../../../platform/db';
import { tokenize, type Token } from '../../../search/server';
import { anyCase, phraseMask, type Mask } from './mask';
import { isTelltale } from './telltale';

/** So much of a key's start gives it away, as in a title that was cut short. */
const TELLING_START = 8;
const RARE_LENGTH = 8;
const QUOTED_WORDS = 4;
/** Past this, a pattern costs the database more than handing over every row. */
const MOST_IN_PATTERN = 300;
const EMAIL = /(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,8}/g;

export interface Writing {
  /** Its distinct lines. */
  lines: string[];
  /** Its titles, tags, slugs and file names. */
  labels: string[];
}

/** A single letter or character says nothing of where it came from. */
function isTelling({ kind, form }: Token): boolean {
  return kind === 'pair' || form.length >= 3;
}

function wordsOf(tokens: Token[]): string[] {
  return tokens.filter(({ kind }) => kind === 'word').map(({ form }) => form);
}

/**
 * The text that is being erased, as it can be recognised elsewhere. Its `gone` words are those that no other page of the
 * tenant has. Its telltales are those of them that look like keys, its e-mail addresses among them, and the admin's phrases.
 */
export class ErasedText {
  readonly gone = new Set<string>();
  private readonly keys = new Set<string>();
  private readonly keyStarts = new Set<string>();
  private readonly phrases: string[];
  private readonly maskPhrases: Mask;
  private readonly labels: string[];
  private readonly sequence: string;

  constructor({ lines, labels }: Writing, inUse: ReadonlySet<string>, phrases: string[]) {
    const sequences = [...lines, ...labels].map((line) => {
      const tokens = tokenize(line);
      for (const token of tokens) if (!inUse.has(token.form)) this.note(token);
      return wordsOf(tokens).join(' ');
    });
    this.sequence = ` ${sequences.join(' ')} `;
    this.maskPhrases = (text): string => text;
    const addresses = lines
      .flatMap((line) => line.match(EMAIL) ?? [])
      .filter((address) => this.isIn(address));
    this.labels = labels.filter((label) => this.isIn(label));
    this.phrases = [...new Set([...phrases, ...addresses])];
    this.maskPhrases = phraseMask(this.phrases);
  }

  /** For what members wrote with no known tie to the page. A word is not taken from them just for being rare. */
  readonly maskTelltales: Mask = (text) => this.mask(text, (token) => this.isKey(token));

  /** For what is known to have come from the page, or to be about it. */
  readonly maskGone: Mask = (text) =>
    this.mask(text, (token) => this.isKey(token) || (isTelling(token) && this.gone.has(token.form)));

  /** For a question, which like a search was probably asked about the text if it has a long word that only that had. */
  readonly maskRare: Mask = (text) =>
    this.mask(
      text,
      (token) => this.isKey(token) || (token.form.length >= RARE_LENGTH && this.gone.has(token.form)),
    );

  /** For a field that may be one of its titles or slugs, whole. */
  readonly maskLabel: Mask = (text) => (this.labels.includes(text) ? ERASED : this.maskTelltales(text));

  isIn(text: string): boolean {
    return this.maskGone(text) !== text;
  }

  /** Whether a line repeats a few of its words in a row, or is a short one that it has whole. */
  isQuotedBy(line: string): boolean {
    const words = wordsOf(tokenize(line.replace(/\[\d+\]/g, '')));
    const length = Math.min(QUOTED_WORDS, words.length);
    const holds = (from: number): boolean =>
      this.sequence.includes(` ${words.slice(from, from + length).join(' ')} `);
    return words.some((_, from) => from + length <= words.length && holds(from));
  }

  /** True of every text that holds a telltale or a label, and of few others. */
  mayBeIn(text: Sql): Sql {
    return this.holdsAny(text, [...this.keyStarts, ...this.phrases, ...this.labels]);
  }

  /** The same for what `maskRare` takes. */
  rareMayBeIn(text: Sql): Sql {
    const rare = [...this.gone].filter((form) => form.length >= RARE_LENGTH);
    return this.holdsAny(text, [...this.keyStarts, ...this.phrases, ...rare]);
  }

  private holdsAny(text: Sql, parts: string[]): Sql {
    if (parts.length === 0 || parts.length > MOST_IN_PATTERN) return sql`${parts.length > 0}::boolean`;
    return sql`(${text}) ~ ${anyCase(parts)}`;
  }

  private note(token: Token): void {
    this.gone.add(token.form);
    if (!isTelltale(token)) return;
    this.keys.add(token.form);
    this.keyStarts.add(token.form.slice(0, TELLING_START));
  }

  private isKey({ form }: Token): boolean {
    if (!this.keyStarts.has(form.slice(0, TELLING_START))) return false;
    return this.keys.has(form) || [...this.keys].some((key) => key.startsWith(form) || form.startsWith(key));
  }

  private mask(given: string, goes: (token: Token) => boolean): string {
    let masked = '';
    // The mark's own word may be among those that go.
    for (const [index, text] of this.maskPhrases(given).split(ERASED).entries()) {
      let copied = 0;
      if (index > 0) masked += ERASED;
      for (const { start, end } of tokenize(text).filter(goes)) {
        if (start >= copied) masked += text.slice(copied, start) + ERASED;
        copied = Math.max(copied, end);
      }
      masked += text.slice(copied);
    }
    return masked;
  }
}
