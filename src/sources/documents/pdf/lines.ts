import { around, type Line, type Span, usualSize } from './layout';

/** Scripts that put no space between words, and so none where a line ends. */
export const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\u3000-\u303F\u30FC\uFF00-\uFF60]/u;

export function isSpaced(before: Span, after: Span): boolean {
  const gap = Math.max(after.left - before.right, before.left - after.right);
  const size = Math.max(before.size, after.size);
  const isUnspaced = UNSPACED.test(before.text.at(-1) ?? '') && UNSPACED.test(after.text.charAt(0));
  return gap > size * (isUnspaced ? 0.6 : 0.14);
}

/** Turns around each stretch that runs against the page, such as English words in Hebrew. */
export function inReadingOrder(spans: Span[]): Span[] {
  const ordered: Span[] = [];
  for (let from = 0; from < spans.length;) {
    let to = from + 1;
    for (let at = to; spans[from]?.isContrary && spans[at] && spans[at]?.isContrary !== false; at += 1)
      if (spans[at]?.isContrary) to = at + 1;
    for (const span of spans.slice(from, to).reverse()) ordered.push(span);
    from = to;
  }
  return ordered;
}

export function lineOf(unsorted: Span[]): Line {
  // Some programs make text bold by printing it twice.
  const spans = unsorted
    .toSorted((a, b) => a.left - b.left)
    .filter((span, at, all) => {
      const before = all[at - 1];
      const offset = before ? span.left - before.left + Math.abs(span.bottom - before.bottom) : Infinity;
      return before?.text !== span.text || offset > span.size * 0.12;
    });
  const size = usualSize(spans);
  const bottom = spans.find((span) => Math.abs(span.size - size) <= 0.25)?.bottom ?? around(spans).bottom;
  const text = inReadingOrder(spans)
    .map((span, at, all) => (at > 0 && isSpaced(all[at - 1] as Span, span) ? ` ${span.text}` : span.text))
    .join('');
  return { ...around(spans), bottom, spans, size, text: text.replace(/\s+/g, ' ').trim() };
}

/** Gathers spans that follow one another on a baseline, with what is raised or lowered from it. */
export function linesInOrder(spans: Span[]): Line[] {
  const rows: { main: Span; spans: Span[] }[] = [];
  for (const span of spans) {
    const row = rows.at(-1);
    const [small, large] = [span.size, row?.main.size ?? 0].sort((a, b) => a - b) as [number, number];
    if (row && Math.abs(span.bottom - row.main.bottom) < Math.min(large * 0.55, small * 0.9)) {
      row.spans.push(span);
      if (span.size > row.main.size * 1.1) row.main = span;
    } else rows.push({ main: span, spans: [span] });
  }
  return rows.map((row) => lineOf(row.spans));
}

export function linesOf(spans: Span[]): Line[] {
  return linesInOrder(spans.toSorted((a, b) => a.bottom - b.bottom));
}

/** The parts of a line that stand more than `ems` apart. */
export function piecesOf(line: Line, ems: number): Line[] {
  const pieces: Span[][] = [];
  let edge = -Infinity;
  for (const span of line.spans) {
    if (span.left - edge > line.size * ems) pieces.push([]);
    pieces.at(-1)?.push(span);
    edge = Math.max(edge, span.right);
  }
  return pieces.length === 1 ? [line] : pieces.map(lineOf);
}

/** Whether nearly all of its letters have a style. */
export function isMostly(lines: Line[], style: 'isBold' | 'isMono'): boolean {
  const spans = lines.flatMap((line) => line.spans);
  const letters = (some: Span[]): number => some.reduce((sum, { text }) => sum + text.length, 0);
  return letters(spans.filter((span) => span[style])) > letters(spans) * 0.92;
}
