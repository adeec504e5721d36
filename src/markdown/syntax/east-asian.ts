import type { MarkdownIt, StateInline, Token } from 'markdown-it';

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Bopomofo}\u3001-\u303f\u30fb\u30fc\uff01-\uff9f`;
/** Korean has spaces between its words, but none before a particle. */
const ENDS_JOINED = new RegExp(`[${UNSPACED}\\p{sc=Hangul}]$`, 'u');
const STARTS_JOINED = new RegExp(`^[${UNSPACED}\\p{sc=Hangul}]`, 'u');
const ENDS_UNSPACED = new RegExp(`[${UNSPACED}]$`, 'u');
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u');
const SHARED_SIGN = /^[“”‘’…—]$/;
const FARTHEST_MARKS = 8;

/** The text next to a line's end, past the marks of emphasis and links. */
function textBeside(tokens: Token[], index: number, step: 1 | -1): string {
  for (let distance = 1; distance <= FARTHEST_MARKS; distance++) {
    const token = tokens[index + step * distance];
    if (token?.type === 'text' && token.content)
      return step > 0 ? token.content.slice(0, 2) : token.content.slice(-2);
    if (!token || (token.type !== 'text' && token.nesting === 0)) break;
  }
  return '';
}

/** CommonMark's rules for emphasis and line ends count on spaces, which Chinese and Japanese do not write. */
export function eastAsian(md: MarkdownIt): void {
  md.inline.State = class extends md.inline.State {
    override scanDelims(start: number, canSplitWord: boolean): ReturnType<StateInline['scanDelims']> {
      const run = super.scanDelims(start, canSplitWord);
      if (!canSplitWord || (run.can_open && run.can_close)) return run;
      const end = start + run.length;
      const before = this.src.slice(Math.max(0, start - 2), start);
      const after = this.src.slice(end, Math.min(end + 2, this.posMax));
      if (!ENDS_JOINED.test(before) && !STARTS_JOINED.test(after)) return run;
      return { length: run.length, can_open: /^\S/.test(after), can_close: /\S$/.test(before) };
    }
  };

  md.renderer.rules.softbreak = (tokens, index) => {
    const [before, after] = [textBeside(tokens, index, -1), textBeside(tokens, index, 1)];
    const joins = ENDS_UNSPACED.test(before)
      ? STARTS_UNSPACED.test(after) || SHARED_SIGN.test(after.charAt(0))
      : STARTS_UNSPACED.test(after) && SHARED_SIGN.test(before.slice(-1));
    return joins ? '' : '\n';
  };
}
