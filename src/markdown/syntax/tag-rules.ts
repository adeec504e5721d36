import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';
import { enterJsx, isInJsx, isJsx } from './jsx-regions';
import { readLiteral } from './jsx-values';
import {
  type BlockRule,
  indentOf,
  INTERRUPTS,
  isIndentedCode,
  lineOf,
  lineStart,
  matchAt,
  parseIndented,
} from './rules';
import { expressionEnd } from './script-text';
import { scanRef } from './shortcodes';
import { scanTag } from './tags';
import type { Tag } from './tag';

/** Shortcodes whose body is code, with the language it has unless they name one. */
const CODE_SHORTCODES = new Map([
  ['highlight', ''],
  ['code', ''],
  ['code-toggle', 'toml'],
  ['mermaid', 'mermaid'],
]);

/** How JSX writes a space or one of its own signs. Any other string in braces could be prose about JSON. */
const LITERAL_SIGN = /(?<!\{)\{(["'])( +|[{}<>]{1,2})\1\}/y;

const unclosedShortcodes = new WeakMap<StateBlock, Set<string>>();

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

/** Docusaurus' ``<CodeBlock>{`…`}</CodeBlock>``, whose text may hold anything. */
function pushCodeElement(state: StateBlock, line: number, end: number, tag: Tag): boolean {
  const opening =
    /^(?:CodeBlock|Code|pre)$/.test(tag.name) && matchAt(/\s*\{(?=\s*["'`])/y, state.src, tag.end);
  if (!opening || tag.closing || tag.selfClosing) return false;
  const start = tag.end + opening[0].length;
  const stop = expressionEnd(state.src, start - 1);
  const closer = stop > 0 && matchAt(/\s*<\/\w+>[ \t]*$/my, state.src, stop);
  const code = closer && readLiteral(state.src.slice(start, stop - 1));
  const last = closer ? lineOf(state, line, stop + closer[0].length) : end;
  if (typeof code !== 'string' || last >= end) return false;
  const title = tag.attributes.get('title') ?? tag.attributes.get('filename');
  const language = tag.attributes.get('language') ?? tag.attributes.get('lang') ?? 'text';
  const token = state.push('fence', 'code', 0);
  token.info = `${language} ${title ? `title="${title}"` : ''}`;
  token.content = `${code.replace(/^\n/, '').trimEnd()}\n`;
  state.line = last + 1;
  return true;
}

/** The tags of a line that holds nothing else. */
function tagsOfLine(state: StateBlock, first: Tag): Tag[] {
  const tags: Tag[] = [];
  for (let tag: Tag | null = first; tag;) {
    tags.push(tag);
    const next = state.skipSpaces(tag.end);
    if (next >= state.src.length || state.src[next] === '\n') return tags;
    tag = scanTag(state.src, next);
  }
  return [];
}

/** Whether Markdown goes on after a tag that starts a line, as it does not in an HTML block. */
export function holdsMarkdown(state: StateBlock, line: number, tag: Tag): boolean {
  if (!tag.shortcode && /^(?:script|style|pre|textarea)$/i.test(tag.name)) return false;
  return tag.shortcode || tag.attributes.has('markdown') || isJsx(tag) || isInJsx(state, line);
}

/** A line of components, shortcodes or `<div markdown>`. */
const tagLine: BlockRule = (state, line, end, silent) => {
  const start = lineStart(state, line);
  const first = scanTag(state.src, start);
  if (!first) return false;
  const isIndented = isIndentedCode(state, line);
  if (!silent && !isIndented && pushCodeElement(state, line, end, first)) return true;
  if (!holdsMarkdown(state, line, first)) return false;
  if (isIndented && !first.closing && state.tokens.at(-1)?.info !== 'tags') return false;
  const tags = tagsOfLine(state, first);
  const last = tags.at(-1);
  const lastLine = last ? lineOf(state, line, last.end) : end;
  if (!last || lastLine >= end) return false;
  if (silent || (first === last && first.shortcode && pushCodeShortcode(state, line, end, first)))
    return true;

  for (const tag of tags) if (isJsx(tag)) enterJsx(state, tag);
  const token = state.push('html_block', '', 0);
  token.content = `${state.src.slice(start, last.end)}\n`;
  token.info = 'tags';
  state.line = lastLine + 1;

  if (isInJsx(state, lastLine)) return true;

  // People indent what a shortcode holds, and do not mean it as code.
  const next = state.skipEmptyLines(state.line);
  if (!last.closing && !last.selfClosing && next < end && indentOf(state, next) > state.blkIndent) {
    state.level++;
    parseIndented(state, end, indentOf(state, next));
    state.level--;
  }
  return true;
};

function inlineTag(state: StateInline, silent: boolean): boolean {
  const literal = state.src[state.pos] === '{' && matchAt(LITERAL_SIGN, state.src, state.pos);
  if (literal && state.pos + literal[0].length <= state.posMax) {
    if (!silent) state.pending += literal[2];
    state.pos += literal[0].length;
    return true;
  }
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
