import { Parser } from 'htmlparser2';
import { failureOf } from '../../files/read-text';
import { fold, lastSegment, parentOf, under } from '../../paths';
import type { SiteFiles } from '../../site-files';
import type { WikiFacts } from '../../wiki/beside';
import { fileAt } from '../../wiki/page-files';
import { growTree, type WikiNode } from '../../wiki/tree';

/** What the pages of the exported spaces need to know of one another. */
export interface Spaces extends WikiFacts {
  /** The folders that hold them. */
  folders: string[];
  /** By path. */
  pages: Map<string, { title: string; attachments: string[] }>;
  /** Paths, by a page's id and by its title in lower case. */
  byId: Map<string, string>;
  byTitle: Map<string, string>;
  /** What each attachment is called, by its path. */
  names: Map<string, string>;
  keys: string[];
  /** The address of the wiki itself. */
  base?: string;
}

interface Link {
  target: string;
  text: string;
  /** The link of the list item that holds this one's. */
  above?: Link;
}

export function pageId(path: string): string | undefined {
  return /(?:^|[/_])(\d+)\.html?$/i.exec(path)?.[1];
}

/** The links in a piece of HTML, and its text. */
function scan(html: string): { links: Link[]; text: string } {
  const links: Link[] = [];
  const items: (Link | undefined)[] = [];
  let open: Link | undefined;
  let text = '';
  new Parser({
    onopentag(name, { href }) {
      if (name === 'li') items.push(undefined);
      if (name !== 'a' || !href) return;
      links.push((open = { target: href, text: '', above: items.at(-2) }));
      if (items.length > 0) items[items.length - 1] ??= open;
    },
    onclosetag(name) {
      if (name === 'li') items.pop();
      if (name === 'a') open = undefined;
    },
    ontext(words) {
      text += words;
      if (open) open.text += words;
    },
  }).end(html);
  // A copy, because a slice of the page would keep all of it in memory.
  return structuredClone({ links, text: text.replace(/\s+/g, ' ').trim() });
}

/** The HTML from the tag that has this mark up to `end`. */
function part(html: string, mark: RegExp, end: RegExp): string {
  const at = html.search(mark);
  const rest = at < 0 ? '' : html.slice(html.indexOf('>', at) + 1);
  const stop = rest.search(end);
  return stop < 0 ? rest : rest.slice(0, stop);
}

function readPage(
  files: SiteFiles,
  path: string,
  spaces: Spaces,
): { title: string; space: string; trail: Link[] } {
  const html = files.text(path);
  const trail = scan(part(html, /id=["']?breadcrumbs\b/i, /<\/ol>/i)).links;
  const whole = scan(
    part(html, /<title/i, /<\/title>/i) || part(html, /id=["']?title-text\b/i, /<\/h1>/i),
  ).text;
  const named = trail[0]?.text.replace(/\s+/g, ' ').trim();
  const space = named && whole.startsWith(`${named} : `) ? named : (/^(.*?) : /.exec(whole)?.[1] ?? '');
  const title = whole.slice(space ? space.length + 3 : 0) || 'Untitled';
  const attachments = scan(part(html, /class=["']?greybox\b/i, /<\/div>/i)).links.map(({ target, text }) => {
    const file = fileAt(files, path, target) ?? under(parentOf(path), target);
    spaces.names.set(file, text.trim());
    return file;
  });
  spaces.base ??= structuredClone(/ data-base-url="(https?:[^"]+)"/.exec(html)?.[1]);
  spaces.pages.set(path, { title, attachments });
  spaces.byTitle.set(fold(title), path);
  return { title, space, trail };
}

/** Adds the space in `folder` to `spaces`. Its index has the order; the breadcrumbs place what it leaves out. */
export function readSpace(files: SiteFiles, folder: string, paths: string[], spaces: Spaces): WikiNode {
  // A single page may have been saved under the index's name.
  const isIndex = (path: string): boolean =>
    /^index\.html?$/i.test(lastSegment(path)) && !/class=["']?wiki-content/i.test(files.text(path));
  const index = paths.find(isIndex);
  const html = (index && files.settings(index, (text) => text)) ?? '';
  const listed = new Map<string | undefined, Link>();
  for (const link of scan(html).links) listed.set(fileAt(files, index ?? '', link.target), link);
  const key = scan(part(html, /class=["']?confluenceTd\b/i, /<\/td>/i)).text;
  if (key) spaces.keys.push(key.toLowerCase());

  const nodes = new Map<string | undefined, WikiNode>();
  const trails = new Map<WikiNode, Link[]>();
  const own = new Set(paths.filter((path) => path !== index));
  let name = '';
  for (const path of new Set([...listed.keys(), ...own])) {
    if (path === undefined || !own.has(path)) continue;
    try {
      const { title, space, trail } = readPage(files, path, spaces);
      const node = { title, path, id: pageId(path) ?? path, children: [] };
      const above = listed.get(path)?.above;
      nodes.set(path, node);
      trails.set(node, above ? [...trail, above] : trail);
      spaces.byId.set(node.id, path);
      name ||= space;
    } catch (error) {
      files.skip(path, failureOf(error));
    }
  }
  const parentOfNode = (node: WikiNode): WikiNode | undefined =>
    (trails.get(node) ?? [])
      .flatMap(({ target }) => nodes.get(fileAt(files, node.path ?? '', target)) ?? [])
      .at(-1);
  return {
    title: name || key || lastSegment(folder),
    id: folder,
    children: growTree([...nodes.values()], parentOfNode),
  };
}
