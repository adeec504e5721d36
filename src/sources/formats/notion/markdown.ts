import type { Converted } from '../../format';
import { escapeText } from '../../html/escape';
import { readPage } from '../../markdown-pages';
import { placeholder } from '../../writing';
import { cellOf, databaseTable, propertiesTable, tableWithin } from './database';
import { keepLineBreaks, type Line, markCallouts, readLines } from './lines';
import { isAddress, type Links } from './links';
import { mendMarks } from './marks';
import { ID } from './names';
import { type NotionPage, splitTitle } from './pages';
import { readCsv } from './rows';

const CODE = '`[^`]+`';
const LABEL = String.raw`(?:[^[\]]|\[[^[\]]{0,300}\]){0,1000}`;
/** Notion leaves a name's brackets as they are, paired or not. */
const TARGET = String.raw`(?:[^\s\]]|\](?!\()){0,2000}?${ID}(?:_all)?\.(?:md|csv)|(?:[^\s()]|\([^\s()]{0,300}\)){1,2000}`;
const LINK = new RegExp(String.raw`${CODE}|(!?)\[(${LABEL})\]\((${TARGET})\)`, 'gi');

function followLinks({ text, indent }: Line, links: Links): string {
  return text.replace(LINK, (whole, bang: string | undefined, label: string, written: string) => {
    const found = bang === undefined ? undefined : links.find(written, label);
    if (!found || (written.startsWith('#') && found.target === written)) return whole;
    if (found.isAbsent) return placeholder(found.name);
    const words = isAddress(label, written) ? escapeText(found.name) : label;
    const link = `${bang}[${words}](${found.target.replaceAll('(', '%28').replaceAll(')', '%29')})`;
    const table = whole === text.trim() && /\.csv$/i.test(written) ? tableWithin(found.page, links) : '';
    return table ? `${link}\n\n${table}`.replace(/\n(?=.)/g, `\n${indent}`) : link;
  });
}

/** A row's page begins with a line for each property that has a value. */
function takeProperties(markdown: string, { page, workspace, files }: Links): [string[][], string] {
  const table = workspace.pages.get(page.parent ?? '')?.table;
  const names = (table && files.settings(table, (text) => readCsv(text, 1)[0])) || [];
  const text = markdown.replace(/^\n+/, '');
  const block = text.split('\n\n', 1)[0] ?? '';
  const properties: string[][] = [];
  for (const line of block.split('\n')) {
    const name = names.find((one) => line.startsWith(`${one.trim()}: `))?.trim();
    const last = properties.at(-1);
    // A view's table may leave some of them out.
    const own = name ?? (last && /^([^:\s][^:]{0,60}): /.exec(line)?.[1]);
    if (own !== undefined) properties.push([own, line.slice(own.length + 2)]);
    else if (last) last[1] += `\n${line}`;
    else if (table && block.split('\n').every((each) => /^[^:[]{1,60}: /.test(each)))
      properties.push(line.split(/: (.*)/, 2));
    else return [[], markdown];
  }
  return [properties, text.slice(block.length)];
}

function convertBody(markdown: string, links: Links): string {
  const read = readLines(markdown);
  markCallouts(read);
  const lines = keepLineBreaks(read);
  const hasTopHeading = lines.some(({ text, isCode }) => !isCode && text.startsWith('# '));
  const write = (line: Line): string => {
    if (line.isCode) return line.text;
    const text = mendMarks(followLinks(line, links)).replace(
      /^(- \[[ x]\]) *(.?)/,
      (_all, box: string, first: string) => `${box} ${first || '&nbsp;'}`,
    );
    return hasTopHeading ? text.replace(/^#{1,5} /, '#$&') : text;
  };
  return lines
    .map((line) => (line.text ? line.indent + write(line) : ''))
    .join('\n')
    .trim();
}

export function convertMarkdown(page: NotionPage, links: Links): Converted {
  const parsed = page.kind === 'md' ? readPage(links.files, page.path) : undefined;
  const [properties, rest] = takeProperties(splitTitle(parsed?.body ?? '').rest, links);
  const rows = properties.map(([name = '', value = '']) => [
    escapeText(name),
    cellOf(value, links, page.path),
  ]);
  const parts = [propertiesTable(rows), convertBody(rest, links), databaseTable(page, links)];
  const converted = links.attachments.converted(page.title, parts.filter(Boolean).join('\n\n'));
  return parsed
    ? { ...converted, page: { ...parsed, title: page.title, body: converted.page.body } }
    : converted;
}
