import { DomUtils, parseDocument } from 'htmlparser2';
import { createParser, parsePage } from '../../../markdown';
import { failureOf } from '../../files/read-text';
import { isHidden } from '../../paths';
import type { SiteFiles } from '../../site-files';
import { ID, type PageName, pageName, plainId } from './names';

export interface NotionPage extends Pick<PageName, 'id' | 'kind'> {
  path: string;
  title: string;
  /** Its title as its file's name has it. */
  fileTitle: string;
  /** The path of its rows, if it is a database. */
  table?: string;
  /** The paths of the pages straight below it, and that of the one above. */
  children: string[];
  parent?: string;
}

/** What index.html says, in an export that has one. */
export interface Contents {
  name?: string;
  /** Ids, in the order of the sidebar. */
  order: string[];
  /** The ids of the databases that are pages by themselves, not parts of another. */
  wholePages: Set<string>;
}

const MENTION = new RegExp(String.raw`(${ID})(?:_all)?\.(?:md|html|csv)`, 'gi');
/** A page's own block has a line or a figure to itself. Any other link to it may stand anywhere. */
const OWN_BLOCK = /^ *\[.*\)$|class="[^"]*link-to-page.*?<\/a>/gm;
const PREFERRED: PageName['kind'][] = ['md', 'html', 'csv'];

let titleParser: ReturnType<typeof createParser> | undefined;

function htmlText(html: string): string {
  return DomUtils.textContent(parseDocument(html.slice(0, 5000)));
}

/** The heading that Notion puts first, and the rest. */
export function splitTitle(markdown: string): { heading: string; rest: string } {
  const [whole = '', heading = ''] = /^\s*#(?: +(.*))?(?:\n|$)/.exec(markdown) ?? [];
  return { heading: heading.trim(), rest: markdown.slice(whole.length) };
}

function titleIn(text: string, kind: PageName['kind']): string {
  if (kind === 'html') return htmlText(/<title>([^<]*)/i.exec(text)?.[1] ?? '');
  const page = parsePage(text);
  const { heading } = splitTitle(page.body);
  // Notion escapes nothing in a title, so only the marks that it writes itself count.
  const isMarked = /\*\*|`|\]\(|^\*.*\*$/.test(heading);
  return (
    page.title ?? (isMarked ? htmlText((titleParser ??= createParser()).renderInline(heading)) : heading)
  );
}

function idsIn(text: string): string[] {
  return Array.from(text.matchAll(MENTION), ([, id = '']) => plainId(id));
}

/** One page for each id, and for each the ids that it links to, those of the pages below it first. */
export function readPages(files: SiteFiles): Map<NotionPage, string[]> {
  const groups = new Map<string, (PageName & { path: string })[]>();
  for (const path of files.all.keys()) {
    const name = isHidden(path) ? undefined : pageName(path);
    if (name) groups.set(name.id, [...(groups.get(name.id) ?? []), { ...name, path }]);
  }
  const pages = new Map<NotionPage, string[]>();
  for (const [id, group] of groups) {
    group.sort(
      (a, b) => PREFERRED.indexOf(a.kind) - PREFERRED.indexOf(b.kind) || Number(a.isAll) - Number(b.isAll),
    );
    const { path, kind, title: fileTitle } = group[0] as (typeof group)[number];
    const tables = group.filter((file) => file.kind === 'csv');
    for (const table of tables) files.used.add(table.path);
    for (const copy of group.slice(1))
      if (copy.kind !== 'csv') files.skip(copy.path, `The same page as ${path}, which was read`);
    try {
      const text = kind === 'csv' ? '' : files.text(path);
      const title = titleIn(text, kind).replace(/\s+/g, ' ').trim() || fileTitle || 'Untitled';
      const page = { id, path, kind, title, fileTitle, table: tables.at(-1)?.path, children: [] };
      const mentions = [...idsIn(text.match(OWN_BLOCK)?.join() ?? ''), ...idsIn(text)];
      // Copies, because a slice of the text would keep all of it in memory.
      pages.set(structuredClone(page), structuredClone([...new Set(mentions)]));
    } catch (error) {
      files.skip(path, failureOf(error));
    }
  }
  return pages;
}

export function readContents(files: SiteFiles): Contents {
  const contents: Contents = { order: [], wholePages: new Set() };
  for (const path of files.find(/^(?:[^/]+\/){0,2}index\.html?$/i)) {
    const html = files.settings(path, (text) => text) ?? '';
    const entries = [...html.matchAll(new RegExp(`<ul id="id::(${ID})">(?:<a>([^<]*))?`, 'gi'))];
    if (entries.length === 0) files.used.delete(path);
    for (const [, id = '', label] of entries) {
      contents.order.push(plainId(id));
      if (label !== undefined && !label.endsWith(')')) contents.wholePages.add(plainId(id));
    }
    // The words before the colon are translated.
    const name = new RegExp(`${ID}</p><p>[^:：<]*[:：]([^<]*)`, 'i').exec(html)?.[1];
    contents.name ??= name && htmlText(name).trim();
  }
  return contents;
}
