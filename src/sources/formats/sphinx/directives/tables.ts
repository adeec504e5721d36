import { parse } from 'csv-parse/sync';
import { parseBlocks } from '../../../rst/blocks';
import { toLines } from '../../../rst/lines';
import type { Directive } from '../../../rst/syntax';
import type { DirectiveWriter, Scope } from '../page';
import { joined } from '../writing/boxes';
import { table } from '../writing/tables';
import { strong } from '../writing/text';
import { listing } from './code';
import { titleOf } from './content';
import { withFile } from './includes';

function titled({ argument }: Directive, scope: Scope, write: () => string): string {
  return joined(strong(scope.page.places.captioned('Table', () => titleOf(argument, scope))), write());
}

function writeRows(rows: string[][][], headRows: number, scope: Scope): string {
  return table(
    rows.map((row) => row.map((lines) => ({ markdown: scope.blocks(lines), columns: 1, rows: 1 }))),
    headRows,
  );
}

/** Lists are written alike in both dialects. Undefined if the lines hold anything else. */
function itemsOf(lines: string[]): string[][] | undefined {
  const blocks = parseBlocks(lines).filter(({ kind }) => kind !== 'comment');
  return blocks.every((block) => block.kind === 'list') ? blocks.flatMap(({ items }) => items) : undefined;
}

function headRowsOf({ options }: Directive): number {
  return Number(options.get('header-rows')) || 0;
}

export const plainTable: DirectiveWriter = (directive, scope) =>
  titled(directive, scope, () => scope.blocks(directive.body));

export const listTable: DirectiveWriter = (directive, scope) =>
  titled(directive, scope, () => {
    const rows = itemsOf(toLines(directive.body.join('\n')))?.map((row) => itemsOf(row) ?? [row]);
    return rows ? writeRows(rows, headRowsOf(directive), scope) : scope.blocks(directive.body);
  });

function writeCsv(text: string, directive: Directive, scope: Scope): string {
  const { options } = directive;
  const stated = options.get('delim') || ',';
  const delimiter = stated === 'tab' ? '\t' : stated === 'space' ? ' ' : stated;
  const quote = options.get('quote') || '"';
  const read = (csv: string, between: string): string[][] =>
    parse(csv, {
      delimiter: between,
      quote,
      escape: options.get('escape') || quote,
      ltrim: between.trim() !== '',
      relax_quotes: true,
      relax_column_count: true,
      skip_empty_lines: true,
    });
  const header = options.get('header') ?? '';
  let head: string[][], body: string[][];
  try {
    [head, body] = [read(header, header.includes(delimiter) ? delimiter : ','), read(text, delimiter)];
  } catch {
    scope.page.warnings.add('A csv-table is not valid CSV, so it is shown as it was written.');
    return listing([header, text], 'text');
  }
  return writeRows(
    [...head, ...body].map((row) => row.map((cell) => toLines(cell.trim()))),
    head.length + headRowsOf(directive),
    scope,
  );
}

export const csvTable: DirectiveWriter = (directive, scope) =>
  titled(directive, scope, () => {
    const file = directive.options.get('file') ?? directive.options.get('url');
    const write = (text: string): string => writeCsv(text, directive, scope);
    return file ? withFile(file, scope, (text) => text, write) : write(directive.body.join('\n'));
  });
