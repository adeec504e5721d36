import type { MarkdownIt, StateBlock } from 'markdown-it';
import { isKramdown } from './kramdown';
import { pageFact } from './page-facts';
import { blockRule, type BlockRule, lineText, matchLine, pushInline } from './rules';

/** These end where their closing mark is, whatever they hold. */
const RAW_START = /^<(?:[!?]|(?:pre|script|style|textarea)\b)/i;
const RAW_TAG = /<(\/?)(?:pre|code|script|style|textarea)\b|<!--|(-->)/gi;
const BLOCK_TAG =
  /<(\/?)(?:div|details|summary|table|figure|section|p|ul|ol|dl|blockquote|center|h[1-6])\b/gi;
const DIALECT_LINE =
  /^(?::{3,}(?: *[a-z].*)?$|\{[:.][^{}]*\}$|\{%-? *(?:end[a-z]|(?:hint|tabs?|step|stepper|columns?|code|embed|file|content-ref|update) ))/;
const MARKDOWN_TAG = /<\w+ [^<>]*\bmarkdown=["']?(?:1|block|span)[^<>]*>/;
const MARKDOWN_LINE = new RegExp(`^${MARKDOWN_TAG.source}$`);
const MARKDOWN_SPAN = new RegExp(
  `(?=${MARKDOWN_TAG.source}|<aside)(<(\\w+)[^<>]*>)(.{1,2000}?)(?=</\\2>)`,
  'g',
);
/** To kramdown, this starts a paragraph. */
const SPAN_LINE = /^<(?:span|small|sub|sup|b|i|em|strong)[ >]/;
const HINTS = /:::|\{[:.%]|markdown=|<aside|```|\n[ \t]*#/;

function balance(line: string, tags: RegExp): number {
  return Array.from(line.matchAll(tags)).reduce((sum, match) => sum + (match[1] || match[2] ? -1 : 1), 0);
}

/** The first line of an HTML block that its author meant as Markdown again. */
function markdownLine(state: StateBlock, first: number, end: number): number {
  let [raw, depth] = [0, 0];
  for (let line = first + 1; line < end && !state.isEmpty(line); line++) {
    const [above, text] = [lineText(state, line - 1), lineText(state, line)];
    raw = Math.max(0, raw + balance(above, RAW_TAG));
    depth += balance(above, BLOCK_TAG);
    if (raw > 0) continue;
    if (DIALECT_LINE.test(text) || MARKDOWN_LINE.test(text)) return line;
    if (depth > 0 || !/<\/\w+>$/.test(above)) continue;
    if (depth < 0 && /^(?:```|#{1,6} )/.test(text)) return line;
    if (!text.startsWith('<') && pageFact(state.env, isKramdown)) return line;
  }
  return end;
}

/** Parts a block's HTML from the Markdown in elements such as `<td markdown="span">`. */
function splitSpans(state: StateBlock, html: string): void {
  let last = state.tokens.at(-1);
  let from = 0;
  for (const { 0: whole, 3: inner = '', index } of html.matchAll(MARKDOWN_SPAN)) {
    if (last) last.content = html.slice(from, index + whole.length - inner.length);
    pushInline(state, inner);
    last = state.push('html_block', '', 0);
    from = index + whole.length;
  }
  if (last) last.content = html.slice(from);
}

/** Notion writes a callout as an `<aside>` with Markdown in it. */
const asideLine: BlockRule = (state, line, _end, silent) => {
  const tag = matchLine(state, line, '<', /^<\/?aside(?: [^<>]*)?>$/)?.[0];
  if (!tag || silent) return Boolean(tag);
  state.push('html_block', '', 0).content = `${tag}\n`;
  state.line = line + 1;
  return true;
};

/** In CommonMark, HTML runs on to the next blank line. Other dialects end it sooner, and their authors count on that. */
export function htmlEnds(md: MarkdownIt): void {
  const standard = blockRule(md, 'html_block');
  const hasHints = (source: string): boolean => HINTS.test(source);
  const htmlBlock: BlockRule = (state, line, end, silent) => {
    if (!matchLine(state, line, '<', /^/)) return false;
    if (asideLine(state, line, end, silent)) return true;
    if (matchLine(state, line, '<', SPAN_LINE) && pageFact(state.env, isKramdown)) return false;
    if (silent || RAW_START.test(lineText(state, line)) || !pageFact(state.env, hasHints))
      return standard(state, line, end, silent);
    if (!standard(state, line, line + 1, false)) return false;
    state.tokens.pop();
    standard(state, line, markdownLine(state, line, end), false);
    const html = state.tokens.at(-1)?.content ?? '';
    if (/markdown=|<aside/.test(html)) splitSpans(state, html);
    return true;
  };
  md.block.ruler.at('html_block', htmlBlock, { alt: ['paragraph', 'reference', 'blockquote'] });
}
