import { matchAt } from './rules';
import { scanRef, scanShortcode } from './shortcodes';

/** An HTML tag, a JSX or Vue component's tag, or a Hugo shortcode. */
export interface Tag {
  name: string;
  /** Names in lower case; values as written, entities and all. */
  attributes: Map<string, string>;
  shortcode: boolean;
  closing: boolean;
  selfClosing: boolean;
  end: number;
}

const NAME = /<(\/?)([a-z][a-z\d-]*|(?<=[</])[A-Z]\w*\.[A-Z]\w*)(?=[\s/>])/iy;
const ATTRIBUTE = /\s+([a-z_:@#][\w:.@[\]-]*)(\s*=\s*)?/iy;
const SPREAD = /\s+\{\.\.\.[\w.]+\}/y;
const BARE_VALUE = /[^\s"'=<>`]+/y;
const TAG_END = /\s*(\/?)>/y;
const MAX_BRACE_DEPTH = 8;

type Value = { text: string; end: number };

function scanExpression(text: string, start: number): Value | null {
  let depth = 0;
  for (let at = start; at < text.length && depth <= MAX_BRACE_DEPTH; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) {
      const literal = /^(["'`])(.*)\1$|^(\d+)$/.exec(text.slice(start + 1, at).trim());
      return { text: literal?.[2] ?? literal?.[3] ?? '', end: at + 1 };
    }
  }
  return null;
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
  let at = start + head[0].length;
  while (!closing) {
    at += matchAt(SPREAD, text, at)?.[0].length ?? 0;
    const attribute = matchAt(ATTRIBUTE, text, at);
    if (!attribute) break;
    at += attribute[0].length;
    const value = attribute[2] ? scanValue(text, at) : { text: '', end: at };
    if (!value) return null;
    const key = (attribute[1] ?? '').toLowerCase();
    if (!attributes.has(key)) attributes.set(key, value.text);
    at = value.end;
  }
  const tail = matchAt(TAG_END, text, at);
  if (!tail) return null;
  const end = at + tail[0].length;
  return { name: head[2] ?? '', attributes, shortcode: false, closing, selfClosing: Boolean(tail[1]), end };
}

export function scanTag(text: string, start: number): Tag | null {
  if (text[start] === '<') return scanElement(text, start);
  return text[start] === '{' ? scanShortcode(text, start) : null;
}

/** `<Tabs>` is a component; `<DIV>` is old-fashioned HTML. */
export function isComponent(tag: Tag): boolean {
  return tag.shortcode || /^[A-Z].*[a-z]/.test(tag.name);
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
