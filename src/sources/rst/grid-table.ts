import { columnsOf } from './columns';
import { dedent, endOf, withoutBlankEnds } from './lines';
import type { BlockReader, Cell } from './syntax';

interface Box {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

const BORDER = /^\+[-=][-=+]*\+$/;
/** How often the search may pass over each character before the table counts as malformed. */
const PASSES = 20;

/** Every cell, found by walking clockwise from its top left corner. Undefined unless they fill the table. */
function traceCells(grid: string[][]): Box[] | undefined {
  const [height, width] = [grid.length - 1, (grid[0]?.length ?? 0) - 1];
  let steps = PASSES * grid.reduce((sum, row) => sum + row.length, 0);
  const is = (marks: string, row: number, column: number): boolean =>
    steps-- > 0 && marks.includes(grid[row]?.[column] || ' ');
  const isClosed = ({ top, left, bottom, right }: Box): boolean => {
    for (let column = left; column < right; column++) if (!is('-=+', bottom, column)) return false;
    for (let row = top; row < bottom; row++) if (!is('|+', row, left)) return false;
    return is('+', bottom, left);
  };
  const trace = (top: number, left: number): Box | undefined => {
    for (let right = left + 1; is('-=+', top, right); right++) {
      if (!is('+', top, right)) continue;
      for (let bottom = top + 1; is('|+', bottom, right); bottom++) {
        const box = { top, left, bottom, right };
        if (is('+', bottom, right) && isClosed(box)) return box;
      }
    }
    return undefined;
  };

  const boxes: Box[] = [];
  const filled = new Array<number>(width).fill(0);
  for (let top = 0; top < height; top++) {
    for (let left = 0; left < width; left++) {
      if (steps-- <= 0) return undefined;
      if (filled[left] !== top) continue;
      const box = trace(top, left);
      if (!box) return undefined;
      boxes.push(box);
      filled.fill(box.bottom, left, box.right);
    }
  }
  return boxes;
}

function ranks(places: number[]): Map<number, number> {
  return new Map([...new Set(places)].sort((a, b) => a - b).map((place, rank) => [place, rank]));
}

/** A malformed table is kept as it was drawn. */
export const gridTable: BlockReader = (lines, at) => {
  if (!BORDER.test(lines[at] ?? '')) return undefined;
  const end = endOf(lines, at, (line) => /^[+|]/.test(line));
  const drawn = lines.slice(at, end);
  const grid = drawn.map(columnsOf);
  const isEven = grid.every((row) => row.length === grid[0]?.length);
  const boxes = isEven && traceCells(grid);
  if (!boxes || boxes.length === 0) return { blocks: [{ kind: 'literal', lines: drawn }], end };

  const down = ranks(boxes.flatMap(({ top, bottom }) => [top, bottom]));
  const across = ranks(boxes.flatMap(({ left, right }) => [left, right]));
  const rows = Array.from({ length: down.size - 1 }, (): Cell[] => []);
  for (const { top, left, bottom, right } of boxes) {
    const text = grid.slice(top + 1, bottom).map((row) =>
      row
        .slice(left + 1, right)
        .join('')
        .trimEnd(),
    );
    rows[down.get(top) ?? 0]?.push({
      lines: dedent(withoutBlankEnds(text)),
      columns: (across.get(right) ?? 0) - (across.get(left) ?? 0),
      rows: (down.get(bottom) ?? 0) - (down.get(top) ?? 0),
    });
  }
  const headRows = down.get(drawn.findIndex((line, row) => row > 0 && line.startsWith('+='))) ?? 0;
  return { blocks: [{ kind: 'table', headRows, rows }], end };
};
