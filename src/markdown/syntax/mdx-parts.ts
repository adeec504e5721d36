import { matchAt } from './rules';
import { expressionEnd, statementEnd } from './script-text';
import { scanTag } from './tags';
import type { Tag } from './tag';

interface Span {
  start: number;
  end: number;
}

export interface TagPart extends Span {
  kind: 'tag';
  tag: Tag;
  closer?: TagPart;
}

export interface FencePart extends Span {
  kind: 'fence';
  /** What follows the opening marks on their line. */
  info: Span;
}

/** Whatever in an MDX text is not Markdown's own prose. */
export type MdxPart = TagPart | FencePart | (Span & { kind: 'statement' | 'expression' | 'code' });

const OPENING =
  /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?(`{3,}(?=[^`\n]*$)|~{3,})(.*)|^[ \t]*(?=(?:im|ex)port )(.)|\\[^]|`+|\$\$|<!--|[<{]/gm;
const FENCE_LINE = /^[ \t>]*(`{3,}|~{3,})[ \t]*$/gm;
const SPAN_STOP = /`+|\n[ \t]*(?=\n|```[^`\n]*$)/gm;

function fenceEnd(text: string, from: number, marks: string): number {
  for (let match, at = from; (match = matchAt(FENCE_LINE, text, at));) {
    at = match.index + match[0].length;
    if (match[1]?.startsWith(marks)) return at;
  }
  return text.length;
}

function codeSpanEnd(text: string, from: number, marks: string): number {
  for (let match, at = from; (match = matchAt(SPAN_STOP, text, at)) && match[0].startsWith('`');) {
    at = match.index + match[0].length;
    if (match[0] === marks) return at;
  }
  return -1;
}

function partAt(text: string, match: RegExpExecArray, unclosed: Set<string>): MdxPart | undefined {
  const [opening, fence, info = '', keyword] = match;
  const [start, after] = [match.index, match.index + opening.length];
  const spanning = (kind: 'statement' | 'expression' | 'code', end: number): MdxPart | undefined =>
    end < 0 ? undefined : { kind, start, end };
  if (fence) {
    const end = fenceEnd(text, after, fence);
    return { kind: 'fence', start, end, info: { start: after - info.length, end: after } };
  }
  if (keyword) return spanning('statement', statementEnd(text, after - 1));
  if (opening.startsWith('`')) return spanning('code', codeSpanEnd(text, after, opening));
  if (opening === '{') return spanning('expression', expressionEnd(text, start));
  if (opening === '<') {
    const tag = scanTag(text, start);
    return tag ? { kind: 'tag', start, end: tag.end, tag } : undefined;
  }
  if (opening.startsWith('\\') || unclosed.has(opening)) return undefined;
  const closing = opening === '$$' ? opening : '-->';
  const end = text.indexOf(closing, after);
  if (end < 0) unclosed.add(opening);
  return spanning('code', end < 0 ? end : end + closing.length);
}

/** Finds the parts in order, and the closing tag of each opening one. */
export function scanMdx(text: string): MdxPart[] {
  const parts: MdxPart[] = [];
  const open = new Map<string, TagPart[]>();
  const unclosed = new Set<string>();
  for (let match, at = 0; (match = matchAt(OPENING, text, at));) {
    const part = partAt(text, match, unclosed);
    at = part?.end ?? match.index + match[0].length;
    if (part) parts.push(part);
    if (part?.kind !== 'tag' || part.tag.selfClosing) continue;
    const stack = open.get(part.tag.name) ?? [];
    open.set(part.tag.name, stack);
    const opener = part.tag.closing ? stack.pop() : void stack.push(part);
    if (opener) opener.closer = part;
  }
  return parts;
}
