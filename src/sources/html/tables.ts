import { block, oneLine } from './blocks';
import { all, attribute, childrenOf, type HtmlElement, textOf } from './dom';

interface Cell {
  element: HtmlElement;
  markdown: string;
  isHeader: boolean;
  /** As attributes, if it is merged with others. */
  spans: string;
}

/** A line that only a block can start. Text that looks so has been escaped. */
const BLOCK_LINE = /^(?:[>|]|#{1,6} |[-*:] |\d+[.)] |`{3}|\$\$|---|<table)/m;

function cellOf(element: HtmlElement, content: string): Cell {
  const spans = ['colspan', 'rowspan'].map((name) => {
    const count = Number.parseInt(attribute(element, name), 10);
    return count > 1 ? ` ${name}="${Math.min(count, 1000)}"` : '';
  });
  const isHeader = element.nodeName === 'TH' || element.parentNode?.parentNode?.nodeName === 'THEAD';
  return { element, markdown: block(content).trim(), isHeader, spans: spans.join('') };
}

function isBold({ element }: Cell): boolean {
  return textOf(element) === all(element, 'strong').map(textOf).join(' ').trim();
}

function ruleUnder(cell: Cell | undefined): string {
  const style = /text-align: *(\w+)/.exec(attribute(cell?.element, 'style'))?.[1];
  const side = (style ?? attribute(cell?.element, 'align')).toLowerCase();
  return side === 'center' ? ':-:' : side === 'right' ? '--:' : '---';
}

/** Each cell is Markdown of one line. */
export function pipeTable(head: string[], rows: string[][], rules = head.map(() => '---')): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return block([head, rules, ...rows].map(line).join('\n'));
}

function asMarkdown(rows: Cell[][]): string {
  const [first = []] = rows;
  const isHead = (cell: Cell): boolean => cell.isHeader || isBold(cell);
  const head = first.every(isHead) && rows.length > 1 ? first : [];
  const text = (cell: Cell | undefined): string => oneLine(cell?.markdown ?? '', '<br>');
  const plain = (cell: Cell | undefined): string => text(cell).replace(/^\*\*([^*]+)\*\*$/, '$1');
  const bodyText = (cell: Cell): string =>
    cell.isHeader && /^[^*]+$/.test(plain(cell)) ? `**${plain(cell)}**` : text(cell);
  const columns = Array.from({ length: rows.reduce((most, row) => Math.max(most, row.length), 0) });
  return pipeTable(
    columns.map((_, index) => plain(head[index])),
    rows.slice(head.length > 0 ? 1 : 0).map((row) => row.map(bodyText)),
    columns.map((_, index) => ruleUnder(rows.at(-1)?.[index])),
  );
}

/** Blank lines around a cell's content make it Markdown again. */
function asHtml(rows: Cell[][]): string {
  const cell = ({ markdown, isHeader, spans }: Cell): string => {
    const tag = isHeader ? 'th' : 'td';
    const words = isHeader ? markdown.replace(/^\*\*([^*]+)\*\*$/, '$1') : markdown;
    const isPlain = !/[\n\\*`[<>~$#&]|:\/\/|^(?:-|\d+[.)]) /.test(words);
    return `<${tag}${spans}>${isPlain ? words : `\n\n${markdown}\n\n`}</${tag}>`;
  };
  return block(
    ['<table>', ...rows.flatMap((row) => ['<tr>', ...row.map(cell), '</tr>']), '</table>'].join('\n'),
  );
}

/** `written` holds the Markdown of each cell. */
export function writeTable(table: HtmlElement, written: Map<HtmlElement, string>): string {
  const rows = childrenOf(table)
    .flatMap((part) => (part.nodeName === 'TR' ? [part] : childrenOf(part)))
    .filter((row) => row.nodeName === 'TR')
    .map((row) => childrenOf(row).filter((cell) => /^T[DH]$/.test(cell.nodeName)))
    .map((row) => row.map((cell) => cellOf(cell, written.get(cell) ?? '')));
  const cells = rows.flat();
  // Such a table only lays the page out.
  if (
    cells.length === 1 ||
    attribute(table, 'role') === 'presentation' ||
    cells.every((cell) => !cell.markdown)
  )
    return block(cells.flatMap((cell) => cell.markdown || []).join('\n\n'));
  const hasOneHead = !rows[1]?.every((cell) => cell.isHeader) || rows[1].length === 0;
  const fits = hasOneHead && cells.every((cell) => !cell.spans && !BLOCK_LINE.test(cell.markdown));
  return fits ? asMarkdown(rows.filter((row) => row.length > 0)) : asHtml(rows);
}
