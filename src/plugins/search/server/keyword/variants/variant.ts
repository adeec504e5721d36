import type { Span } from '../../text/split';
import type { Stems } from '../stems';

/** Another way to write a span of the query. */
export interface Variant extends Span {
  word: string;
  /** The terms of several words in a row have spaces between them. */
  stems: Stems;
  /** Its weight, as a part of that of the words as typed. */
  share: number;
}

/** Two spellings, or two synonyms, are one word to their readers. Still, what was typed goes first. */
export const SAME_WORD = 0.8;
/** Words that are joined or parted may mean something else, as "log in" does in "the log in /var". */
export const REJOINED = 0.5;
/** "set-up" for "set up", and the reverse. Such a page earns the weight of "set" as it is. */
export const REPUNCTUATED = 0.15;
