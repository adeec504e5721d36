import { ALLOWED_TAGS, HIDDEN_TAGS } from '../html/allow-list';
import { expressionText } from './jsx-values';
import { matchAt } from './rules';
import { expressionEnd } from './script-text';
import { scanRef, scanShortcode } from './shortcodes';
import type { Tag } from './tag';

const NAME = /<(\/?)([a-z][a-z\d-]*|(?<=[</])[A-Z]\w*\.[A-Z]\w*)(?=[\s/>])/iy;
const ATTRIBUTE = /\s+([a-z_:@#][\w:.@[\]-]*)(\s*=\s*)?/iy;
/** JSX needs no space after a value. */
const JSX_ATTRIBUTE = /(?:\s+|(?<=["'}]))([a-z_:@#][\w:.@[\]-]*)(\s*=\s*)?/iy;
const SPREAD = /\s+(?=\{\s*\.\.\.)/y;
const OTHER_HTML =
  /^(?:html|body|center|font|big|form|button|label|option|i?frame|embed|object|param|map|area|meta|link|base|nav)$/;
const BARE_VALUE = /[^\s"'=<>`]+/y;
const TAG_END = /\s*(\/?)>/y;

type Value = { text: string; end: number; expression?: string };

function scanExpression(text: string, start: number): Value | null {
  const end = expressionEnd(text, start);
  if (end < 0) return null;
  const expression = text.slice(start + 1, end - 1);
  // A value is kept as an attribute would be written, and JavaScript has no entities.
  return { text: expressionText(expression).replaceAll('&', '&amp;'), end, expression };
}

function scanValue(text: string, start: number): Value | null {
  const first = text.charAt(start);
  if (first === '{') return scanExpression(text, start);
  if (first === '"' || first === "'") {
    const ref = scanRef(text, start + 1);
    const from = ref?.end ?? start + 1;
    const close = text.indexOf(first, from);
    return close < 0 ? null : { text: (ref?.target ?? '') + text.slice(from, close), end: close + 1 };
  }
  const bare = matchAt(BARE_VALUE, text, start)?.[0];
  return bare ? { text: bare, end: start + bare.length } : null;
}

function scanElement(text: string, start: number): Tag | null {
  const head = matchAt(NAME, text, start);
  if (!head) return null;
  const closing = Boolean(head[1]);
  const attributes = new Map<string, string>();
  const name = head[2] ?? '';
  let expressions: Tag['expressions'];
  let at = start + head[0].length;
  while (!closing) {
    const spread = matchAt(SPREAD, text, at);
    if (spread) {
      at = expressionEnd(text, at + spread[0].length);
      if (at < 0) return null;
      continue;
    }
    const attribute = matchAt(name < 'a' ? JSX_ATTRIBUTE : ATTRIBUTE, text, at);
    if (!attribute) break;
    at += attribute[0].length;
    const value = attribute[2] ? scanValue(text, at) : { text: '', end: at };
    if (!value) return null;
    const key = (attribute[1] ?? '').toLowerCase();
    if (!attributes.has(key)) attributes.set(key, value.text);
    if (value.expression !== undefined) (expressions ??= new Map()).set(key, value.expression);
    at = value.end;
  }
  const tail = matchAt(TAG_END, text, at);
  if (!tail) return null;
  const end = at + tail[0].length;
  return { name, attributes, expressions, shortcode: false, closing, selfClosing: Boolean(tail[1]), end };
}

export function scanTag(text: string, start: number): Tag | null {
  if (text[start] === '<') return scanElement(text, start);
  return text[start] === '{' ? scanShortcode(text, start) : null;
}

function isHtmlName(name: string): boolean {
  return ALLOWED_TAGS.has(name) || HIDDEN_TAGS.includes(name) || OTHER_HTML.test(name);
}

/** `<Tabs>` and `<FAQ title="…">` are components; `<DIV>` is old-fashioned HTML, and `<KEY>` is prose. */
export function isComponent(tag: Tag): boolean {
  if (tag.shortcode || /^[A-Z].*[a-z]/.test(tag.name)) return true;
  const isElement = tag.closing || tag.selfClosing || tag.attributes.size > 0;
  return isElement && /^[A-Z]{3,}$/.test(tag.name) && !isHtmlName(tag.name.toLowerCase());
}

export type Piece = string | (Tag & { source: string });

/** Where the comment, script or style sheet that starts here ends, or -1. */
function hiddenEnd(html: string, start: number, unclosed: Set<string>): number {
  const opening = matchAt(/<(?:!--|\?|!\[CDATA\[|![a-z]|(script|style)(?=[\s>]))/iy, html, start);
  if (!opening) return -1;
  const closers: Record<string, string> = { '<!--': '-->', '<?': '\\?>', '<![CDATA[': '\\]\\]>' };
  const closer = opening[1] ? `</${opening[1].toLowerCase()}\\s*>` : (closers[opening[0]] ?? '>');
  const match = unclosed.has(closer) ? null : matchAt(new RegExp(closer, 'gi'), html, start + 2);
  if (!match) unclosed.add(closer);
  return match ? match.index + match[0].length : -1;
}

/** Splits raw HTML into tags and the text between them, leaving out comments, scripts and styles. */
export function splitTags(html: string): Piece[] {
  const pieces: Piece[] = [];
  const unclosed = new Set<string>();
  const opening = /<|\{\{[<%]/g;
  let from = 0;
  for (let match = opening.exec(html); match; match = opening.exec(html)) {
    const hidden = hiddenEnd(html, match.index, unclosed);
    const tag = hidden < 0 ? scanTag(html, match.index) : null;
    const end = tag?.end ?? hidden;
    if (end < 0) continue;
    if (match.index > from) pieces.push(html.slice(from, match.index));
    if (tag) pieces.push({ ...tag, source: html.slice(match.index, end) });
    from = opening.lastIndex = end;
  }
  if (from < html.length) pieces.push(html.slice(from));
  return pieces;
}
