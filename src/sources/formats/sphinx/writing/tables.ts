import { element } from './boxes';

export interface WrittenCell {
  markdown: string;
  columns: number;
  rows: number;
}

function isSimple({ markdown, columns, rows }: WrittenCell): boolean {
  return columns === 1 && rows === 1 && !/\n|^(?:[-#>]|\d+\.) /.test(markdown);
}

function pipeTable(rows: WrittenCell[][]): string {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const [head = [], ...body] = rows.map((row) =>
    row.map(({ markdown }) => markdown.replace(/^\\\|/, '|').replaceAll('|', '\\|')),
  );
  const padded = Array.from({ length: width }, (_, column) => head[column] ?? '');
  return [padded, padded.map(() => '---'), ...body].map(line).join('\n');
}

function htmlCell({ markdown, columns, rows }: WrittenCell, tag: string): string {
  const opening = `${tag}${columns > 1 ? ` colspan="${columns}"` : ''}${rows > 1 ? ` rowspan="${rows}"` : ''}`;
  return /^(?!\d+\. )[\p{L}\p{N} ,.;'"()/]*$/u.test(markdown)
    ? `<${opening}>${markdown}</${tag}>`
    : element(opening, markdown);
}

/** Markdown's own table has one row of heads, and one line to a cell. Any other is HTML, with Markdown in its cells. */
export function table(rows: WrittenCell[][], headRows: number): string {
  if (rows.length === 0) return '';
  if (headRows === 1 && rows.every((row) => row.every(isSimple))) return pipeTable(rows);
  const lines = rows.map((row, index) =>
    ['<tr>', ...row.map((cell) => htmlCell(cell, index < headRows ? 'th' : 'td')), '</tr>'].join('\n'),
  );
  return ['<table>', ...lines, '</table>'].join('\n');
}
