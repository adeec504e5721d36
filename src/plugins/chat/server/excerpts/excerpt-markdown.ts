import type { Excerpt } from './excerpt';
import { asText, inlineMarkdown } from './inline';
import type { Block } from './section-blocks';
import { isHeader, quoteOf, type Statement } from './statements';

function fenced(code: string, language = ''): string {
  const longest = Math.max(2, ...Array.from(code.matchAll(/`+/g), ([run]) => run.length));
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${code.replace(/\r\n?/g, '\n')}\n${fence}`;
}

function tableRow(cells: string[]): string {
  return `| ${cells.map(asText).join(' | ')} |`;
}

function tableHead({ cells = [], group }: Block): string {
  const header = group?.header ?? [];
  const names = Array.from({ length: Math.max(header.length, cells.length) }, (_, at) => header[at] ?? '');
  return `${tableRow(names)}\n|${' --- |'.repeat(names.length)}`;
}

function isWholeRow({ block, text }: Statement): boolean {
  return block.kind === 'row' && text === block.text;
}

function prose(run: Statement[]): string {
  return run
    .map((statement, at) => (at > 0 && statement.gap ? ' ' : '') + inlineMarkdown(statement))
    .join('');
}

/** The excerpt with its steps numbered, its code fenced, and its rows under their header. */
export function excerptMarkdown(excerpt: Excerpt): string {
  let markdown = '';
  /** The width of the marker of each list item that is open. */
  const indents: number[] = [];
  let table: Block['group'];
  for (const block of new Set(excerpt.map((statement) => statement.block))) {
    const run = excerpt.filter((statement) => statement.block === block);
    if (run.every(isWholeRow)) {
      if (block.group !== table || !table) markdown += `\n\n${tableHead(block)}`;
      if (!run.some(isHeader)) markdown += `\n${tableRow(block.cells ?? [])}`;
      table = block.group;
      indents.length = 0;
      continue;
    }
    const marker = block.marker ? `${block.marker} ` : '';
    // A numbered list cannot interrupt a paragraph.
    const isTight = marker !== '' && indents.length >= (block.marker === '-' ? 1 : block.depth);
    indents.splice(marker ? block.depth - 1 : block.depth);
    const indent = ' '.repeat(indents.reduce((sum, width) => sum + width, 0));
    const body = block.kind === 'code' ? fenced(quoteOf(run), block.language) : prose(run);
    markdown += `${isTight ? '\n' : '\n\n'}${indent}${marker}${body.replaceAll('\n', `\n${indent}${' '.repeat(marker.length)}`)}`;
    if (marker) indents.push(marker.length);
    table = undefined;
  }
  return markdown.trim();
}
