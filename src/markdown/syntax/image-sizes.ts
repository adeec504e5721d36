import type { MarkdownIt, StateCore, Token } from 'markdown-it';
import { eachToken, matchAt } from './rules';

/** A noncharacter. A size travels in a picture's title, between two of them. */
const MARK = '\uFDD4';
const SIZE = /[ \t]*=(?=x?\d)([\d.]*(?:%|px)?)(?:x([\d.]*(?:%|px)?|\*))?(?=[\s)]|$)[ \t]*/y;
const IN_TITLE = /^\uFDD4(\S*) ([^\uFDD4]*)\uFDD4/;
const IN_TEXT = /(?:^|\s?\|\s?)(\d{1,4})(?:x(\d{1,4}))?$/;
const PIXELS: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  in: 96,
  cm: 37.8,
  mm: 3.78,
  em: 16,
  rem: 16,
};

/** Sets a width or height in one of the two units that HTML's attributes know: pixels and percent. */
export function setSize(token: Token, name: string, written = ''): void {
  const [, number, unit = ''] = /^(\d+(?:\.\d+)?) ?(%|px|pt|in|cm|mm|r?em)?$/.exec(written.trim()) ?? [];
  if (number)
    token.attrSet(
      name,
      unit === '%' ? `${number}%` : String(Math.round(Number(number) * (PIXELS[unit] ?? 1))),
    );
}

function takeFromTitle(token: Token): void {
  const title = String(token.attrGet('title') ?? '');
  const [size, width, height] = IN_TITLE.exec(title) ?? [];
  if (!size) return;
  token.attrs = token.attrs?.filter(([name]) => name !== 'title') ?? null;
  if (title.length > size.length) token.attrSet('title', title.slice(size.length));
  setSize(token, 'width', width);
  setSize(token, 'height', height);
}

function takeFromText(image: Token): void {
  const last = image.children?.at(-1);
  const [size, width, height] = (last?.type === 'text' && IN_TEXT.exec(last.content)) || [];
  // A bare number may be a figure's.
  if (!last || !size || !(height ?? size.includes('|'))) return;
  last.content = last.content.slice(0, -size.length);
  setSize(image, 'width', width);
  setSize(image, 'height', height);
}

function applySizes({ tokens }: StateCore): void {
  eachToken(tokens, (token) => {
    if (token.type === 'image' || token.type === 'link_open') takeFromTitle(token);
    if (token.type === 'image') takeFromText(token);
  });
}

/** `![a](a.png =200x100)`, before or after a title, and Obsidian's `![a|200](a.png)`. */
export function imageSizes(md: MarkdownIt): void {
  const { parseLinkTitle } = md.helpers;
  const withSize: typeof parseLinkTitle = (text, start, max, earlier) => {
    const first = !earlier && text[start] === '=' ? matchAt(SIZE, text, start) : null;
    const from = start + (first?.[0].length ?? 0);
    const title = parseLinkTitle(text, from, max, earlier);
    const size = first ?? (title.ok ? matchAt(SIZE, text, title.pos) : null);
    if (!size) return title;
    const pos = Math.max(title.ok ? title.pos : 0, size.index + size[0].length);
    const str = `${MARK}${size[1]} ${size[2] ?? ''}${MARK}${title.ok ? title.str : ''}`;
    return pos > max ? title : { ...title, ok: true, can_continue: false, pos, str };
  };
  md.helpers = { ...md.helpers, parseLinkTitle: withSize };
  md.core.ruler.after('inline', 'image_sizes', applySizes);
}
