import type { MarkdownIt, StateBlock } from 'markdown-it';
import { includeNotice } from '../html/boxes';
import { type BlockRule, lineText, matchLine, pushMarkup } from './rules';

const CONTENTS = /^(?:\[\[_?toc_?\]\]|\[toc\]|\{:toc\}|\{% (?:end)?raw %\})$/i;
const INCLUDE = /^(?:-+8<-+ +["'](.+)["']|<<< +([@.]\S+).*|<!-- ?@include: *(\S+) ?-->)$/;

const unclosedMarkers = new WeakMap<StateBlock, Set<string>>();

/** The line that ends with the marker that `line` opens. A failed search is not made again. */
function closingLine(state: StateBlock, line: number, end: number, marker: string): number {
  const unclosed = unclosedMarkers.get(state) ?? new Set();
  if (unclosed.has(marker)) return -1;
  for (let at = line + 1; at < end; at++) {
    const text = lineText(state, at);
    if (text.includes(marker)) return text.indexOf(marker) === text.length - marker.length ? at : -1;
  }
  unclosedMarkers.set(state, unclosed.add(marker));
  return -1;
}

/** Obsidian's `%%` comments, which may hold blank lines. */
const commentBlock: BlockRule = (state, line, end) => {
  const last = matchLine(state, line, '%', /^%%(?![a-z])(?!.*%%)/) ? closingLine(state, line, end, '%%') : -1;
  if (last >= 0) state.line = last + 1;
  return last >= 0;
};

/** Lines that ask a site generator for a contents list or for another file. */
const generatorLine: BlockRule = (state, line) => {
  const include = matchLine(state, line, '-<', INCLUDE);
  if (include) pushMarkup(state, `<p>${includeNotice(include.slice(1).find(Boolean) ?? '')}</p>\n`);
  else if (!matchLine(state, line, '[{', CONTENTS)) return false;
  state.line = line + 1;
  return true;
};

export function directives(md: MarkdownIt): void {
  md.block.ruler.before('table', 'comment_block', commentBlock);
  md.block.ruler.before('table', 'generator_line', generatorLine);
}
