import { failureOf } from '../../files/read-text';
import { escapeText } from '../../html/escape';
import { pipeTable } from '../../html/tables';
import type { Links } from './links';
import { ID, withoutIds } from './names';
import type { NotionPage } from './pages';
import { readTable, type Table } from './rows';
import { childPages, type Workspace } from './workspace';

/** What one page has room for. */
const MOST_CELLS = 100_000;
const MOST_CHARACTERS = 1_000_000;
/** A larger database is only linked to from the page that it is a part of. */
const MOST_ROWS_WITHIN = 100;

/** `Title (address)` for a related page; or only an address, of a page or a file. */
const REFERENCE = new RegExp(
  String.raw`(?<=^|, )(?:((?:(?!\), ).){0,300}?) \((\S{0,1000}?${ID}\S{0,40}?)\)|(\S{1,1000}?))(?=, |$)`,
  'gi',
);

function lineOf(text: string, links: Links, from: string): string {
  let markdown = '';
  let copied = 0;
  for (const { 0: whole, 1: label, 2: related, 3: bare = '', index } of text.matchAll(REFERENCE)) {
    const written = related ?? bare;
    const found =
      related !== undefined || /\/.*(?:\.\w{2,5}|[\da-f]{32})$/i.test(bare)
        ? links.find(written, '', from)
        : undefined;
    const isFound = found !== undefined && found.target !== written;
    if (!isFound && related === undefined && !(found && withoutIds(bare) !== bare)) continue;
    const words = escapeText(label || (found?.name ?? ''));
    const target = isFound ? found.target : /^https?:[^\s()<>]+$/.test(written) && written;
    markdown += escapeText(text.slice(copied, index)) + (target ? `[${words}](${target})` : words);
    copied = index + whole.length;
  }
  return markdown + escapeText(text.slice(copied));
}

/** The Markdown of a property's value, which stands in the file `from`. */
export function cellOf(value: string, links: Links, from: string): string {
  const line = (text: string): string =>
    /\/|[\da-f]{32}/.test(text) ? lineOf(text, links, from) : escapeText(text);
  return value.trim().split(/\r?\n/).map(line).join('<br>');
}

export function propertiesTable(rows: string[][]): string {
  return rows.length > 0 ? pipeTable(['Property', 'Value'], rows).trim() : '';
}

function write({ head, rows, titleColumn, pages }: Table, path: string, links: Links): [string, number] {
  const written: string[][] = [];
  let characters = 0;
  for (const [at, row] of rows.entries()) {
    const page = pages[at];
    const cells = head.map((_, column) =>
      page && column === titleColumn
        ? `[${escapeText(page.title)}](${links.to(page)})`
        : cellOf(row[column] ?? '', links, path),
    );
    characters += cells.join().length;
    if (characters > MOST_CHARACTERS || (at + 1) * head.length > MOST_CELLS) break;
    written.push(cells);
  }
  return [head.length > 0 ? pipeTable(head.map(escapeText), written).trim() : '', written.length];
}

/** A view of another database has no pages of its own. Its rows are those that their titles name beyond doubt. */
function candidates(database: NotionPage, workspace: Workspace): NotionPage[] {
  if (database.children.length > 0) return childPages(workspace, database);
  const rows = new Map<string, NotionPage | null>();
  for (const page of workspace.pages.values())
    if (workspace.pages.get(page.parent ?? '')?.table)
      rows.set(page.title, rows.has(page.title) ? null : page);
  return [...rows.values()].filter((page) => page !== null);
}

/** A database as a table. What does not fit, or cannot be read, is attached as a file. */
export function databaseTable(database: NotionPage, links: Links): string {
  const { table: path, title } = database;
  if (path === undefined) return '';
  const attached = (why: string): string => {
    const name = `${withoutIds(title)}.csv`;
    links.files.warn(links.page.path, `${why} The whole table is attached as ${name}.`);
    return `[${escapeText(name)}](${links.attachments.attach(path, name)})`;
  };
  try {
    const table = readTable(links.files, path, candidates(database, links.workspace));
    const [markdown, count] = write(table, path, links);
    if (count === table.rows.length) return markdown;
    return `${attached(`Only the first ${count.toLocaleString('en')} rows fit in a page.`)}\n\n${markdown}`;
  } catch (error) {
    return attached(`Its rows cannot be read (${failureOf(error).slice(0, 200)}).`);
  }
}

/** The table of a database that is a part of the page that links to it. Empty for any other. */
export function tableWithin(database: NotionPage | undefined, links: Links): string {
  const { page, workspace, files } = links;
  if (!database?.table || database.parent !== page.path || workspace.wholePages.has(database.id)) return '';
  const isSmall = (files.all.get(database.table)?.size ?? 0) < MOST_CHARACTERS / 20;
  return isSmall && database.children.length <= MOST_ROWS_WITHIN ? databaseTable(database, links) : '';
}
