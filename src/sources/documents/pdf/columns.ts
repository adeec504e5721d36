import { around, type Block, type Box, type Line, type Span, usualSize, widthOf } from './layout';
import { linesOf, piecesOf } from './lines';

/** Text, or a table or figure that the text flows around. */
export type Part = Span | Block;

interface Cut {
  parts: Part[][];
  weight: number;
}

const MOST_CUTS = 8;
const MOST_EDGES = 12;
/** In ems: a line at least this long is prose, and no table's cell. */
const PROSE = 11;

export function isSpan(part: Part): part is Span {
  return !('kind' in part);
}

/** Where several lines start. */
function edgesOf(spans: Span[]): number[] {
  const counts = new Map<number, number>();
  for (const { left, text } of spans)
    counts.set(Math.floor(left), (counts.get(Math.floor(left)) ?? 0) + text.length);
  const margin = around(spans).left + 40;
  return [...counts]
    .filter(([left]) => left > margin)
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_EDGES)
    .map(([left]) => left);
}

/** The stretches of the page in which nothing lies across the gutter. */
function bandsOf(parts: Part[], crosses: (box: Box) => boolean): Part[][] {
  const bands: Part[][] = [[]];
  let blocked = -Infinity;
  for (const part of parts) {
    if (crosses(part)) {
      const band = bands.at(-1) ?? [];
      while ((band.at(-1)?.bottom ?? -Infinity) > part.top + 1 && isSpan(part)) band.pop();
      blocked = Math.max(blocked, part.bottom);
      bands.push([]);
    } else if (part.top >= blocked - 1) bands.at(-1)?.push(part);
  }
  return bands.filter((band) => band.length >= 3);
}

function proseIn(lines: Line[], side: 0 | -1): number {
  return lines.filter((line) => widthOf(piecesOf(line, 1.4).at(side) ?? line) > line.size * PROSE).length;
}

/** How sure it is that these are two columns of text. A table is drawn by rows, and columns one after the other. */
function weigh(left: Span[], right: Span[], edge: number): number {
  const [first, second] = [linesOf(left), linesOf(right)];
  const [a, b] = [proseIn(first, -1), proseIn(second, 0)];
  const sides = [...left, ...right].sort((x, y) => x.order - y.order).map((span) => span.left >= edge);
  const turns = sides.filter((side, at) => at > 0 && side !== sides[at - 1]).length;
  const fewest = Math.min(first.length, second.length);
  const isInTurn = turns <= Math.max(1, fewest / 3) && fewest >= 1 && Math.max(a, b) >= 3;
  const isProse = Math.min(a, b) >= 4 && a > first.length * 0.7 && b > second.length * 0.7;
  return isInTurn || isProse ? fewest + Math.min(a, b) : 0;
}

function cutAt(band: Part[], edge: number, all: Part[]): Cut {
  const right = band.filter((part) => part.left >= edge);
  const end = around(right).bottom;
  const last = right.filter(isSpan).reduce((most, { order }) => Math.max(most, order), 0);
  // Such as a short heading of what follows the columns.
  const isAfter = (part: Part): boolean => isSpan(part) && part.top > end && part.order > last;
  const left = band.filter((part) => part.left < edge && !isAfter(part));
  const taken = new Set([...left, ...right]);
  const rest = all.filter((part) => !taken.has(part));
  const start = around([...taken]).top;
  return {
    parts: [rest.filter(({ top }) => top < start), left, right, rest.filter(({ top }) => top >= start)],
    weight: weigh(left.filter(isSpan), right.filter(isSpan), edge),
  };
}

/** Cuts a page into the areas that are each read from top to bottom, in the order in which they are read. */
export function columnsOf(unsorted: Part[], cuts = 0): Part[][] {
  const parts = unsorted.toSorted((a, b) => a.top - b.top);
  const spans = parts.filter(isSpan);
  const gutter = usualSize(spans) * 0.7;
  const [best] = (cuts < MOST_CUTS ? edgesOf(spans) : [])
    .flatMap((edge) =>
      bandsOf(parts, ({ left, right }) => left < edge - 1 && right > edge - gutter).map((band) =>
        cutAt(band, edge - 1, parts),
      ),
    )
    .sort((a, b) => b.weight - a.weight);
  if (!best?.weight) return parts.length > 0 ? [parts] : [];
  return best.parts.flatMap((area) => columnsOf(area, cuts + 1));
}
