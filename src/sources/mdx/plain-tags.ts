import { scanMdx } from '../../markdown';

const KEEPS_TEXT = /^(?:script|style|pre|textarea|svg)$/;

/**
 * In MDX a plain `<div>` holds Markdown, as a component does; in Markdown it holds HTML. So the outermost one that
 * starts a line says which it means.
 */
export function markPlainTags(text: string): string {
  let [result, copied, until] = ['', 0, 0];
  for (const part of text.includes('</') ? scanMdx(text) : []) {
    if (part.kind !== 'tag' || !part.closer || part.start < until) continue;
    const before = text.slice(Math.max(0, part.start - 100), part.start);
    if (!/(?:^|\n)[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?$/.test(before)) continue;
    until = part.closer.end;
    const { name, attributes } = part.tag;
    const isPlain =
      /^[a-z]/.test(name) &&
      !KEEPS_TEXT.test(name) &&
      !attributes.has('classname') &&
      !attributes.has('markdown');
    if (!isPlain || !/[\n`*_[]/.test(text.slice(part.end, part.closer.start))) continue;
    result += `${text.slice(copied, part.end - 1).trimEnd()} markdown="mdx"`;
    copied = part.end - 1;
  }
  return result + text.slice(copied);
}
