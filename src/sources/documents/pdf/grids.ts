import { flow } from './flow';
import { type Box, type Cell, clusters, heightOf, holds, type Span, type Table, widthOf } from './layout';
import { linesOf } from './lines';
import type { Sheet } from './spans';

/** In points: lines this close together are one. */
const NEAR = 3;
const MOST_CELLS = 5000;

function distinct(places: number[]): number[] {
  const kept: number[] = [];
  for (const place of places.sort((a, b) => a - b))
    if (place - (kept.at(-1) ?? -Infinity) > NEAR * 2) kept.push(place);
  return kept;
}

function isRuled(rules: Box[], x: number, y: number): boolean {
  const point = { left: x, right: x, top: y, bottom: y };
  return rules.some(({ left, right, top, bottom }) =>
    holds(
      right - left > bottom - top
        ? { left, right, top: top - NEAR * 2, bottom: bottom + NEAR * 2 }
        : { left: left - NEAR * 2, right: right + NEAR * 2, top, bottom },
      point,
    ),
  );
}

/** A cell reaches to the right and down until it meets a line. */
function cellsOf(grid: Box, rules: Box[]): (Box & Pick<Cell, 'columns' | 'rows'>)[][] {
  const level = rules.filter((rule) => widthOf(rule) > heightOf(rule));
  const upright = rules.filter((rule) => widthOf(rule) <= heightOf(rule));
  const xs = distinct([grid.left, grid.right, ...upright.map(({ left }) => left)]);
  const ys = distinct([grid.top, grid.bottom, ...level.map(({ top }) => top)]);
  if (xs.length < 3 || ys.length < 3 || xs.length * ys.length > MOST_CELLS) return [];
  const [x, y] = [(at: number): number => xs[at] ?? 0, (at: number): number => ys[at] ?? 0];
  const taken = new Set<string>();
  return ys.slice(1).map((_, row) =>
    xs.slice(1).flatMap((_, column) => {
      if (taken.has(`${row},${column}`)) return [];
      const [middleX, middleY] = [(x(column) + x(column + 1)) / 2, (y(row) + y(row + 1)) / 2];
      let [end, last] = [column + 1, row + 1];
      while (end < xs.length - 1 && !taken.has(`${row},${end}`) && !isRuled(upright, x(end), middleY))
        end += 1;
      while (last < ys.length - 1 && !isRuled(level, middleX, y(last))) last += 1;
      for (let down = row; down < last; down += 1)
        for (let across = column; across < end; across += 1) taken.add(`${down},${across}`);
      const box = { left: x(column), right: x(end), top: y(row), bottom: y(last) };
      return [{ ...box, columns: end - column, rows: last - row }];
    }),
  );
}

function tableOf(grid: Box, rules: Box[], spans: Span[]): { table: Table; used: Set<Span> } | undefined {
  const inside = spans.filter((span) => holds(grid, span));
  const used = new Set<Span>();
  const rows = (inside.length < 3 ? [] : cellsOf(grid, rules)).map((row) =>
    row.map(({ columns, rows: height, ...box }) => {
      const own = inside.filter((span) => !used.has(span) && holds(box, span));
      for (const span of own) used.add(span);
      return { columns, rows: height, blocks: flow(linesOf(own), box.right - 6) };
    }),
  );
  const filled = rows.map((row) => row.filter(({ blocks }) => blocks.length > 0).length);
  // Otherwise it is a frame, a form or a chart. Where only the head is ruled off, the rows go by their alignment.
  const isOpen = rows.length === 2 && rows[1]?.every(({ blocks }) => blocks.length > 2);
  const isSparse = filled.reduce((sum, count) => sum + count, 0) < rows.flat().length / 5;
  if (filled.filter((count) => count > 1).length < 1 || filled.filter(Boolean).length < 2) return undefined;
  return isOpen || isSparse ? undefined : { table: { kind: 'table', ...grid, rows }, used };
}

/** Finds the tables whose cells have borders, and takes their text out of the page's. */
export function ruledTables(sheet: Sheet, rules: Box[]): Table[] {
  return clusters(rules, NEAR).flatMap(({ members, ...grid }) => {
    const found = members.length < 3 ? undefined : tableOf(grid, members, sheet.spans);
    if (found) sheet.spans = sheet.spans.filter((span) => !found.used.has(span));
    return found?.table ?? [];
  });
}
