import { scanMdx } from '../../markdown';
import { dedent } from '../writing';

/** A line at the margin that can hold nothing indented below it, as a list's item, a tag or a quote could. */
const PROSE = /^(?:[\p{L}#`]|\*\*)/u;

/** MDX has no indented code, so a fence below a paragraph is a fence however far it is indented. */
export function withFencesAtMargin(text: string): string {
  if (!/^(?: {4}|\t)\s?[ \t]{0,40}(?:```|~~~)/m.test(text)) return text;
  let [result, at, holder] = ['', 0, ''];
  for (const { kind, start, end } of scanMdx(text)) {
    if (kind !== 'fence') continue;
    const [before, fence] = [text.slice(at, start), text.slice(start, end)];
    // Any line of the paragraph may be the start of an item that the others continue.
    for (const paragraph of before.split(/\n[ \t]*\n/)) {
      const lines = paragraph.split('\n').filter((line) => /^ {0,3}\S/.test(line));
      holder = lines.find((line) => !PROSE.test(line)) ?? lines[0] ?? holder;
    }
    result += before + (PROSE.test(holder) && /^(?: {4}|\t)/.test(fence) ? dedent(fence) : fence);
    at = end;
  }
  return result + text.slice(at);
}
