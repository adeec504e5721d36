import type { MarkdownIt } from 'markdown-it';
import { decodeEntities } from '../html/raw-html';
import { matchAt } from '../syntax/rules';
import { scanRef } from '../syntax/shortcodes';
import { readWikilink, WIKILINK } from '../syntax/wikilinks';

export interface FoundLink {
  kind: 'link' | 'image';
  syntax: 'markdown' | 'html' | 'wiki';
  /** Without Markdown's or HTML's escapes, but still percent-encoded and with its `#fragment`. */
  target: string;
  line: number;
}

/** The text that a new target replaces, and how that target must be written there. */
export interface Span {
  start: number;
  end: number;
  target: string;
  write: (target: string) => string;
}

/** A place that looks like a link's target. Only the parser can say whether it is one. */
export interface Candidate {
  syntax: FoundLink['syntax'];
  /** Where the target's first character stands. */
  at: number;
  read: () => Span | null;
}

const OPENING =
  /(\](?:\(|:)[ \t]*(?:(?:\r\n?|\n)[ \t>]*)?)|(!?\[\[(?!\[))|(\s(?:href|src|to|img|link|url)\s*=\s*(?:["']|\{["'`]|(?!\s|\{[^{])))|\{\{[<%]\s*(?:(?:rel)?ref|include)\s+(?:path=)?["`]?/gi;
/** Asks for a contents list, unless a mark makes it look like a wikilink. */
const CONTENTS_LINE = /^\[\[_?toc_?\]\][ \t]*$/imy;
const REF_HEAD = /\{\{[<%]\s*\w+\s+(?:path=)?["`]?/y;

function percentEncode(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (sign) =>
    /['()]/.test(sign) ? `%${sign.charCodeAt(0).toString(16)}` : encodeURIComponent(sign),
  );
}

function asDestination(target: string): string {
  return percentEncode(target, /[\0-\x20\x7f\s<>()\\|`]/g).replace(/&(?=#?\w+;)/g, '\\&') || '<>';
}

function asAttribute(target: string): string {
  return percentEncode(target, /[\0-\x20\s<>"'`|]/g).replace(/&(?=#?\w+;)/g, '&amp;');
}

/** Where the target begins: inside the angle brackets or the `ref` shortcode, if it has them. */
function targetStart(text: string, start: number): number {
  if (scanRef(text, start)) return start + (matchAt(REF_HEAD, text, start)?.[0].length ?? 0);
  return text[start] === '<' ? start + 1 : start;
}

function destination(text: string, start: number, md: MarkdownIt): Span | null {
  const { ok, str: target, pos: end } = md.helpers.parseLinkDestination(text, start, text.length);
  const write = (next: string): string =>
    text[start] === '<' && next ? `<${asDestination(next)}>` : asDestination(next);
  return ok ? { start, end, target, write } : null;
}

function attributeValue(text: string, start: number, md: MarkdownIt): Span {
  const quote = /["'`]/.exec(text.charAt(start - 1))?.[0];
  const ref = scanRef(text, start);
  const from = ref?.end ?? start;
  const end = matchAt(quote ? new RegExp(quote, 'g') : /[\s>]|%\}\}/g, text, from)?.index ?? from;
  const target = (ref?.target ?? '') + decodeEntities(text.slice(from, end), md);
  return { start, end, target, write: (next) => (quote ? asAttribute(next) : `"${asAttribute(next)}"`) };
}

function wikilinkSpan(text: string, start: number): Span | null {
  const match = matchAt(WIKILINK, text, start);
  if (!match) return null;
  const { target, text: label, isImage, width } = readWikilink(match);
  const escaped = label.replace(/[\\`*_<|~$^{]|&(?=#?\w+;)|[=%+](?=[=%+])/g, '\\$&');
  const size = width ? `{ width="${width}" }` : '';
  const write = (next: string): string => `${isImage ? '!' : ''}[${escaped}](${asDestination(next)})${size}`;
  return { start, end: start + match[0].length, target, write };
}

export function findCandidates(text: string, md: MarkdownIt): Candidate[] {
  const candidates: Candidate[] = [];
  for (const match of text.matchAll(OPENING)) {
    const [opening, markdown, wiki] = match;
    const start = match.index + opening.length;
    const at = wiki ? start : targetStart(text, start);
    // A mark in an empty target would change how the line is parsed.
    if (at <= (candidates.at(-1)?.at ?? -1) || /^[\s)>"'\]]?$/.test(text.charAt(at))) continue;
    if (wiki && matchAt(CONTENTS_LINE, text, match.index)) continue;
    if (wiki) candidates.push({ syntax: 'wiki', at, read: () => wikilinkSpan(text, match.index) });
    else if (markdown) candidates.push({ syntax: 'markdown', at, read: () => destination(text, start, md) });
    else candidates.push({ syntax: 'html', at, read: () => attributeValue(text, start, md) });
  }
  return candidates;
}
