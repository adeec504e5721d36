import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';
import { type BlockRule, indentOf, INTERRUPTS, isIndentedCode, lineStart, parseIndented } from './rules';
import { scanRef } from './shortcodes';
import { isComponent, scanTag, type Tag } from './tags';

/** Shortcodes whose body is code, with the language it has unless they name one. */
const CODE_SHORTCODES = new Map([
  ['highlight', ''],
  ['code', ''],
  ['code-toggle', 'toml'],
  ['mermaid', 'mermaid'],
]);

const unclosedShortcodes = new WeakMap<StateBlock, Set<string>>();

function lineOf(state: StateBlock, from: number, offset: number): number {
  let line = from;
  while ((state.eMarks[line] ?? Infinity) < offset) line++;
  return line;
}

function pushCodeShortcode(state: StateBlock, line: number, end: number, tag: Tag): boolean {
  const unclosed = unclosedShortcodes.get(state) ?? new Set();
  if (!CODE_SHORTCODES.has(tag.name) || tag.closing || tag.selfClosing || unclosed.has(tag.name))
    return false;
  const first = lineOf(state, line, tag.end) + 1;
  for (let last = first; last < end; last++) {
    const closer = scanTag(state.src, lineStart(state, last));
    if (!closer?.closing || closer.name !== tag.name) continue;
    const language = tag.attributes.get('0') ?? tag.attributes.get('lang') ?? CODE_SHORTCODES.get(tag.name);
    const file = tag.attributes.get('file');
    const token = state.push('fence', 'code', 0);
    token.info = `${language} ${file ? `title="${file}"` : ''} ${tag.attributes.get('1') ?? ''}`;
    token.content = state.getLines(first, last, indentOf(state, line), true);
    state.line = last + 1;
    return true;
  }
  unclosedShortcodes.set(state, unclosed.add(tag.name));
  return false;
}

/** The last tag of a line that holds nothing but tags. */
function lastTagOfLine(state: StateBlock, first: Tag): Tag | null {
  for (let tag: Tag | null = first; tag;) {
    const next = state.skipSpaces(tag.end);
    if (next >= state.src.length || state.src[next] === '\n') return tag;
    tag = scanTag(state.src, next);
  }
  return null;
}

/** A line of components, shortcodes or `<div markdown>`. Unlike an HTML block, Markdown goes on below it. */
const tagLine: BlockRule = (state, line, end, silent) => {
  const start = lineStart(state, line);
  const first = scanTag(state.src, start);
  if (!first || !(isComponent(first) || first.attributes.has('markdown'))) return false;
  const previous = state.tokens.at(-1);
  if (isIndentedCode(state, line) && !first.closing && previous?.info !== 'tags') return false;
  const last = lastTagOfLine(state, first);
  const lastLine = last ? lineOf(state, line, last.end) : end;
  if (!last || lastLine >= end) return false;
  if (silent || (first === last && first.shortcode && pushCodeShortcode(state, line, end, first)))
    return true;

  const token = state.push('html_block', '', 0);
  token.content = `${state.src.slice(start, last.end)}\n`;
  token.info = 'tags';
  state.line = lastLine + 1;

  // People indent what a component holds, and do not mean it as code.
  const next = state.skipEmptyLines(state.line);
  if (!last.closing && !last.selfClosing && next < end && indentOf(state, next) > state.blkIndent) {
    state.level++;
    parseIndented(state, end, indentOf(state, next));
    state.level--;
  }
  return true;
};

function inlineTag(state: StateInline, silent: boolean): boolean {
  const tag = scanTag(state.src, state.pos);
  if (!tag || tag.end > state.posMax) return false;
  if (!silent) state.push('html_inline', '', 0).content = state.src.slice(state.pos, tag.end);
  state.pos = tag.end;
  return true;
}

/** Lets a link's destination be a `ref` shortcode, spaces and all. */
function allowRefDestinations(md: MarkdownIt): void {
  const { parseLinkDestination } = md.helpers;
  const withRefs: typeof parseLinkDestination = (text, start, max) => {
    const ref = scanRef(text, start);
    if (!ref || ref.end > max) return parseLinkDestination(text, start, max);
    const rest = parseLinkDestination(text, ref.end, max);
    return { ok: true, str: ref.target + (rest.ok ? rest.str : ''), pos: rest.ok ? rest.pos : ref.end };
  };
  md.helpers = { ...md.helpers, parseLinkDestination: withRefs };
}

export function tagRules(md: MarkdownIt): void {
  md.block.ruler.before('table', 'tag_line', tagLine, INTERRUPTS);
  md.inline.ruler.after('html_inline', 'inline_tag', inlineTag);
  allowRefDestinations(md);
}
