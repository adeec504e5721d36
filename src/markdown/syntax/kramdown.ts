import { pageFact } from './page-facts';
import { type BlockRule, type InlineSyntax, matchLine } from './rules';

export function isKramdown(source: string): boolean {
  return /^[ \t>]*\{:|[)*]\{:| markdown=["']?(?:1|block|span)/m.test(source);
}

const MARK = String.raw`\{::(?:options|nomarkdown)\b[^{}\n]*\}|\{:\/(?:nomarkdown)?\}`;
const MARK_LINE = new RegExp(`^(?:${MARK})$`);

export const KRAMDOWN_MARKS: InlineSyntax[] = [
  /\{::comment\}(?:(?!\{::comment)[^])*?\{:\/(?:comment)?\}/y,
  new RegExp(MARK, 'y'),
].map((pattern) => ({ firsts: '{', pattern, emit: () => undefined }));

/** A line that only steers kramdown: its options, or the `^` that ends a block. */
export const kramdownLine: BlockRule = (state, line, _end, silent) => {
  const isMark =
    matchLine(state, line, '{', MARK_LINE) ??
    (matchLine(state, line, '^', /^\^$/) && pageFact(state.env, isKramdown));
  if (isMark && !silent) state.line = line + 1;
  return Boolean(isMark);
};
