import { flow } from './flow';
import { around, type Block, type Box, type Line, type Span, type Table, widthOf } from './layout';
import { isMostly, linesOf, piecesOf } from './lines';
import { LEADER, splitMarker } from './markers';

/** In ems: the least that parts two cells. */
const GAP = 0.95;

function cellsIn(line: Line): Line[] {
  if (isMostly([line], 'isMono') || line.text.search(LEADER) >= 0) return [line];
  const item = splitMarker(line);
  return item && piecesOf(item.rest, GAP).length === 1 ? [line] : piecesOf(line, GAP);
}

/** The stretches across the page that the cells take up. */
function lanesOf(cells: Box[]): Box[] {
  const lanes: Box[] = [];
  for (const cell of cells.toSorted((a, b) => a.left - b.left)) {
    const lane = lanes.at(-1);
    if (lane && cell.left < lane.right + 3) Object.assign(lane, around([lane, cell]));
    else lanes.push(around([cell]));
  }
  return lanes;
}

/** How many lines from `from` on keep to the same lanes. */
function runAt(lines: Line[], cells: Line[][], from: number): { count: number; lanes: Box[] } {
  let lanes = lanesOf(cells[from] ?? []);
  let run = { count: 1, lanes };
  for (let at = from + 1; lanes.length > 1 && at < lines.length; at += 1) {
    const [line, own] = [lines[at] as Line, cells[at] ?? []];
    const wider = lanesOf([...lanes, ...own]);
    const step = (line.bottom - (lines[at - 1] as Line).bottom) / line.size;
    if (step > (own.length > 1 ? 3.6 : 1.7) || wider.length < Math.max(lanes.length, own.length)) break;
    lanes = wider;
    if (own.length > 1 || line.left > (lanes[0] as Box).right) run = { count: at - from + 1, lanes };
  }
  return run;
}

function tableOf(lines: Line[], lanes: Box[]): Table | undefined {
  const laneOf = (span: Span): number => lanes.findLastIndex(({ left }) => left <= span.left + 0.01);
  const rows: Span[][] = [];
  for (const [at, line] of lines.entries()) {
    const used = new Set(line.spans.map(laneOf));
    const isClose = line.bottom - (lines[at - 1]?.bottom ?? -Infinity) < line.size * 1.5;
    if (isClose && (used.size === 1 || (!used.has(0) && at > 1))) rows.at(-1)?.push(...line.spans);
    else rows.push([...line.spans]);
  }
  const full = rows.filter((row) => new Set(row.map(laneOf)).size > Math.max(1, lanes.length / 2));
  // The parts of a formula line up too, but are no words.
  const words = lines.flatMap(({ text }) => text.match(/\p{L}{3}|\d\d|\p{sc=Han}/gu) ?? []);
  const isHeaded = isMostly(lines.slice(0, 1), 'isBold');
  if (full.length < (lanes.length > 2 || isHeaded ? 2 : 3) || words.length < rows.length) return undefined;
  const cells = rows.map((row, at) =>
    lanes.map((lane, index) => ({
      isHeader: at === 0 && (lanes.length > 2 || isHeaded),
      blocks: flow(linesOf(row.filter((span) => laneOf(span) === index)), lane.left + widthOf(lane) / 2),
    })),
  );
  return { kind: 'table', ...around(lines), rows: cells };
}

/** The blocks of one column, with the tables that only their alignment shows. */
export function blocksOf(lines: Line[], margin: number): Block[] {
  const cells = lines.map(cellsIn);
  const blocks: Block[] = [];
  let start = 0;
  for (let at = 0; at < lines.length; at += 1) {
    const { count, lanes } = runAt(lines, cells, at);
    const table = count > 1 ? tableOf(lines.slice(at, at + count), lanes) : undefined;
    if (!table) continue;
    blocks.push(...flow(lines.slice(start, at), margin), table);
    start = at + count;
    at = start - 1;
  }
  return [...blocks, ...flow(lines.slice(start), margin)];
}
