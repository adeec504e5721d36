import type { MarkdownIt, StateBlock } from 'markdown-it';
import { BLOCK_TAGS } from '../html/allow-list';
import { enterJsx, isInJsx, isJsx } from './jsx-regions';
import {
  type BlockRule,
  indentOf,
  INTERRUPTS,
  isIndentedCode,
  lineOf,
  lineStart,
  lineText,
  matchAt,
  parseIndented,
  pushInline,
} from './rules';
import { expressionEnd, statementEnd } from './script-text';
import { scanTag } from './tags';

const FENCE = /^(`{3,}(?=[^`]*$)|~{3,})(.*)$/;
const BLANK = /(?:<\/?>|\{["'] *["']\})[ \t]*(?=\n|$)/y;

/** Where MDX that shows nothing ends, if some starts on this line. */
function unseenEnd(state: StateBlock, line: number): number {
  const start = lineStart(state, line);
  const first = state.src[start];
  if (first === 'i' || first === 'e')
    return state.level === 0 || isInJsx(state, line) ? statementEnd(state.src, start) : -1;
  if (state.src.startsWith('{/*', start)) return expressionEnd(state.src, start);
  const blank =
    (first === '{' || (first === '<' && isInJsx(state, line))) && matchAt(BLANK, state.src, start);
  return blank ? start + blank[0].length : -1;
}

/** `import`, `export` and comments, which may hold blank lines. */
const unseenBlock: BlockRule = (state, line, end, silent) => {
  if (silent && state.src[lineStart(state, line)] !== '{' && state.src[lineStart(state, line)] !== '<')
    return false;
  const stop = unseenEnd(state, line);
  if (stop < 0 || isIndentedCode(state, line)) return false;
  const last = lineOf(state, line, stop);
  const isSilentMark = silent && last === line && state.src[lineStart(state, line)] === '{';
  if (last >= end || isSilentMark || !/^\s*(?:$|import )/.test(state.src.slice(stop, state.eMarks[last])))
    return false;
  if (!silent) state.line = last + 1;
  return true;
};

/** In JSX a fence ends only at its closing line, however the lines up to there are indented. */
function pushFence(state: StateBlock, line: number, end: number): boolean {
  const [, marks, info = ''] = FENCE.exec(lineText(state, line)) ?? [];
  if (!marks) return false;
  let last = line + 1;
  const closes = (text: string): boolean => text.startsWith(marks) && /^(?:`+|~+)$/.test(text);
  while (last < end && isInJsx(state, last) && !closes(lineText(state, last))) last++;
  const token = state.push('fence', 'code', 0);
  Object.assign(token, { info, markup: marks, map: [line, last] });
  token.content = state.getLines(line + 1, last, indentOf(state, line), true);
  state.line = last < end && isInJsx(state, last) ? last + 1 : last;
  return true;
}

const indentedInJsx: BlockRule = (state, line, end) => {
  if (!isInJsx(state, line)) return false;
  if (pushFence(state, line, end)) return true;
  if (!isIndentedCode(state, line)) return false;
  state.level++;
  parseIndented(state, end, indentOf(state, line));
  state.level--;
  return true;
};

function startsBlock(state: StateBlock, line: number, end: number): boolean {
  const { blkIndent, parentType } = state;
  if (isIndentedCode(state, line)) state.blkIndent = indentOf(state, line);
  state.parentType = 'paragraph';
  const starts = state.md.block.ruler.getRules('paragraph').some((rule) => rule(state, line, end, true));
  Object.assign(state, { blkIndent, parentType });
  return starts;
}

function startsWithBlockTag(state: StateBlock, line: number): boolean {
  return BLOCK_TAGS.has(scanTag(state.src, lineStart(state, line))?.name ?? '');
}

/** Never matches, but ends the text above it. */
const blockTagInJsx: BlockRule = (state, line, _end, silent) =>
  silent && isInJsx(state, line) && startsWithBlockTag(state, line);

/**
 * Text in JSX. Any block ends it, however far that is indented; and `<summary>Text</summary>` and its like get no
 * paragraph around them, which would part them from their parent.
 */
const textInJsx: BlockRule = (state, line, end) => {
  const first = scanTag(state.src, lineStart(state, line));
  if (first && isJsx(first)) enterJsx(state, first);
  if (!isInJsx(state, line)) return false;
  const isBare = startsWithBlockTag(state, line);
  let next = line + 1;
  const isEnded = (): boolean =>
    (isBare && /<\/\w+>$/.test(lineText(state, next - 1))) || startsBlock(state, next, end);
  while (next < end && !state.isEmpty(next) && !isEnded()) next++;
  if (!isBare) state.push('paragraph_open', 'p', 1).map = [line, next];
  pushInline(state, state.getLines(line, next, state.blkIndent, false).trim());
  if (!isBare) state.push('paragraph_close', 'p', -1);
  state.line = next;
  return true;
};

export function mdxBlocks(md: MarkdownIt): void {
  md.block.ruler.before('table', 'unseen_block', unseenBlock, INTERRUPTS);
  md.block.ruler.before('table', 'indented_in_jsx', indentedInJsx);
  md.block.ruler.before('paragraph', 'block_tag_in_jsx', blockTagInJsx, { alt: ['paragraph', 'reference'] });
  md.block.ruler.before('paragraph', 'text_in_jsx', textInJsx);
}
