import { parse } from 'csv-parse/sync';
import { fold } from '../../paths';
import type { SiteFiles } from '../../site-files';
import type { NotionPage } from './pages';

export interface Table {
  head: string[];
  rows: string[][];
  /** The column that holds the pages' titles. */
  titleColumn: number;
  /** The page of each row that has one. */
  pages: (NotionPage | undefined)[];
}

/** Past this many pages of one title, their properties are not compared. */
const MOST_TWINS = 500;

function keyOf(title: string): string {
  return fold(title).replace(/[\s*`]+/g, '') || 'untitled';
}

/** Notion writes commas. A spreadsheet that saved the file again may have put its own separator, which the head then shows. */
function separatorOf(text: string): string {
  const head =
    /^.*/.exec(
      text
        .slice(0, 10_000)
        .replace(/"[^"]*"/g, '')
        .trimStart(),
    )?.[0] ?? '';
  const count = (mark: string): number => head.split(mark).length;
  return [';', '\t'].reduce((best, mark) => (count(mark) > count(best) ? mark : best), ',');
}

export function readCsv(text: string, rows?: number): string[][] {
  const [hint = '', stated] = /^"?sep=(.)"?\n/i.exec(text) ?? [];
  const table = text.slice(hint.length).replace(/^\s*\n/, '');
  const delimiter = stated ?? separatorOf(table);
  return parse(table, {
    delimiter,
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    to: rows,
  });
}

/** Throws if the file cannot be read. A row does not name its page, so its title and properties must tell. */
export function readTable(files: SiteFiles, path: string, candidates: NotionPage[]): Table {
  const [head = [], ...all] = readCsv(files.text(path));
  const rows = all.filter((row) => row.some((cell) => cell.trim()));
  while (head.at(-1) === '' && rows.every((row) => !row[head.length - 1])) head.pop();
  const waiting = new Map<string, NotionPage[]>();
  for (const page of candidates) {
    if (!waiting.has(keyOf(page.title))) waiting.set(keyOf(page.title), []);
    waiting.get(keyOf(page.title))?.push(page);
  }
  const hits = head.map(
    (_, column) => rows.filter((row) => row[column] && waiting.has(keyOf(row[column]))).length,
  );
  const titleColumn = hits.reduce((best, count, column) => (count > (hits[best] ?? 0) ? column : best), 0);

  const lines = new Map<NotionPage, Set<string>>();
  const likeness = (page: NotionPage, row: string[]): number => {
    if (!lines.has(page)) lines.set(page, new Set(files.text(page.path).split(/\r?\n/, head.length + 3)));
    return row.filter((cell, column) => lines.get(page)?.has(`${head[column]}: ${cell}`)).length;
  };
  const pages = rows.map((row) => {
    const twins = waiting.get(keyOf(row[titleColumn] ?? '')) ?? [];
    const scores =
      twins.length > 1 && twins.length <= MOST_TWINS ? twins.map((page) => likeness(page, row)) : [0];
    return twins.splice(scores.indexOf(Math.max(...scores)), 1)[0];
  });
  return { head, rows, titleColumn, pages };
}
