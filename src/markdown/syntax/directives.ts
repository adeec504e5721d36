import type { MarkdownIt, StateBlock } from 'markdown-it';
import { includeNotice } from '../html/boxes';
import { kramdownLine } from './kramdown';
import { type BlockRule, INTERRUPTS, lineText, matchLine, pushMarkup } from './rules';

const CONTENTS = /^(?:\[\[_?toc_?\]\]|\[toc\]|\{% (?:end)?raw %\})$/i;
const INCLUDE = /^(?:-+8<-+ +["'](.+)["']|<<< +([@.]\S+).*|<!-- ?@include: *(\S+) ?-->)$/;
const COMMENT = /^(?:%%(?![a-z])(?!.*%%)|\{::comment\}(?!.*\{:\/))/;
const COMMENT_ENDS = { obsidian: /%%/, kramdown: /\{:\/(?:comment)?\}/ };
const COLONS = /^:{3,}$/;

const unclosedMarkers = new WeakMap<StateBlock, Set<RegExp>>();

/** The first line after `line` that matches. A failed search is not made again. */
function closingLine(state: StateBlock, line: number, end: number, marker: RegExp): number {
  const unclosed = unclosedMarkers.get(state) ?? new Set();
  if (unclosed.has(marker)) return -1;
  for (let at = line + 1; at < end; at++) if (marker.test(lineText(state, at))) return at;
  unclosedMarkers.set(state, unclosed.add(marker));
  return -1;
}

/** Obsidian's and kramdown's comments, which may hold blank lines. */
const commentBlock: BlockRule = (state, line, end) => {
  const opening = matchLine(state, line, '%{', COMMENT)?.[0];
  if (!opening) return false;
  const marker = opening === '%%' ? COMMENT_ENDS.obsidian : COMMENT_ENDS.kramdown;
  const last = closingLine(state, line, end, marker);
  if (last < 0 || lineText(state, last).split(marker, 2)[1] !== '') return false;
  state.line = last + 1;
  return true;
};

/** Azure DevOps fences a diagram with colons. */
const colonDiagram: BlockRule = (state, line, end, silent) => {
  const last = matchLine(state, line, ':', /^:{3,} *mermaid$/i) ? closingLine(state, line, end, COLONS) : -1;
  if (last < 0 || silent) return last >= 0;
  const token = state.push('fence', 'code', 0);
  token.info = 'mermaid';
  token.content = state.getLines(line + 1, last, state.blkIndent, true);
  state.line = last + 1;
  return true;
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
  md.block.ruler.before('table', 'kramdown_line', kramdownLine, INTERRUPTS);
  md.block.ruler.before('fenced_container', 'colon_diagram', colonDiagram, INTERRUPTS);
  md.block.ruler.before('table', 'generator_line', generatorLine);
}
