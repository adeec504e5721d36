import { columnsOf } from './columns';
import { dedent, withoutBlankEnds } from './lines';
import type { BlockReader, Cell } from './syntax';

const MOST_COLUMNS = 200;

function startsOf(border: string): number[] {
  return Array.from(border.matchAll(/[-=]+/g), ({ index }) => index);
}

function isBorder(line = ''): boolean {
  return /^=[= ]*$/.test(line);
}

/** The line after the closing border: the third, or one that a blank line follows. */
function tableEnd(lines: string[], at: number): number | undefined {
  let borders = 0;
  for (let line = at + 1; line < lines.length; line++) {
    if (isBorder(lines[line]) && (++borders === 2 || !lines[line + 1])) return line + 1;
  }
  return undefined;
}

/** `spans` are where this row's cells start, which an underline may make fewer than the table's columns. */
function cellsOf(row: string[][], starts: number[], spans: number[]): Cell[] {
  const own = starts.filter((start) => start === 0 || spans.includes(start));
  return own.map((start, index) => {
    const next = own[index + 1];
    const text = row.map((line) => line.slice(start, next).join('').trimEnd());
    const columns = (next === undefined ? starts.length : starts.indexOf(next)) - starts.indexOf(start);
    return { lines: dedent(withoutBlankEnds(text)), columns, rows: 1 };
  });
}

export const simpleTable: BlockReader = (lines, at) => {
  const top = lines[at] ?? '';
  const end = isBorder(top) && top.includes(' ') ? tableEnd(lines, at) : undefined;
  if (end === undefined) return undefined;
  const starts = startsOf(top);
  const asDrawn = { blocks: [{ kind: 'literal' as const, lines: lines.slice(at, end) }], end };
  if (starts.length > MOST_COLUMNS) return asDrawn;

  const rows: Cell[][] = [];
  let row: string[][] = [];
  let headRows = 0;
  const endRow = (spans: number[]): boolean => {
    const cutsWord = row.some((line) =>
      spans.some((start) => line[start - 1]?.trim() && line[start]?.trim()),
    );
    if (row.length > 0) rows.push(cellsOf(row, starts, spans));
    row = [];
    return !cutsWord;
  };
  for (let number = at + 1; number < end; number++) {
    const line = lines[number] ?? '';
    if (isBorder(line) || (/^-[- ]*$/.test(line) && line.length >= (starts.at(-1) ?? 0))) {
      if (!endRow(startsOf(line))) return asDrawn;
      if (isBorder(line) && number < end - 1) headRows = rows.length;
      continue;
    }
    const columns = columnsOf(line);
    if (columns.slice(0, starts[1]).join('').trim() && !endRow(starts)) return asDrawn;
    if (line || row.length > 0) row.push(columns);
  }
  return { blocks: [{ kind: 'table', headRows, rows }], end };
};
