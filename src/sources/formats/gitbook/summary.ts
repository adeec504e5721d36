import { createParser, isRemote, percentDecode, rewriteLinks } from '../../../markdown';
import type { Reading } from '../../format';
import { markdownHead, markdownPages } from '../../markdown-pages';
import { listNavigation } from '../../navigation/lists';
import { fold, follow, inside, isFolderPage, isPage, parentOf, under } from '../../paths';
import { isInSite } from '../../placement';
import type { Locale, NavNode, PageHead } from '../../site';
import type { Facts } from './recognise';
import type { Space } from './spaces';

const { unescapeAll } = createParser().utils;

/** The folded paths of the files that a link to a page may mean. */
export function meanings(folder: string, link: string): string[] {
  const path = follow(folder, percentDecode(link.replace(/#.*/s, '')));
  if (path === null || isRemote(link)) return [];
  return [path, under(path, 'README.md'), `${path.replace(/\.html$/, '')}.md`].map(fold);
}

/** The summary's tree, with the file of each line. A line for a part of a page has none. */
function summaryOf(space: Space, { files }: Reading<Facts>): NavNode[] {
  const pages = new Map([...files.all.keys()].filter(isPage).map((path) => [fold(path), path]));
  const folders = [parentOf(space.summary ?? ''), space.root];
  const withFiles = (nodes: NavNode[]): NavNode[] =>
    nodes.map(({ title = '', link, children = [] }) => ({
      title: unescapeAll(title),
      page: folders
        .flatMap((folder) => (link ? meanings(folder, link) : []))
        .map((path) => pages.get(path))
        .find(Boolean),
      children: withFiles(children),
    }));
  // Written anew, a link has no brackets or spaces that would end it early.
  const evenly = (text: string): string =>
    rewriteLinks(text, ({ target }) => (isRemote(target) ? null : `./${target}`));
  const nodes = withFiles(
    listNavigation((space.summary && files.settings(space.summary, evenly)) ?? '', '', true),
  );
  const hasReadme = [...eachNode(nodes)].some(({ page }) => page === space.readme);
  return hasReadme || !space.readme ? nodes : [{ page: space.readme }, ...nodes];
}

function* eachNode(nodes: NavNode[]): Generator<NavNode> {
  for (const node of nodes) {
    yield node;
    yield* eachNode(node.children ?? []);
  }
}

/** GitBook publishes what the summary lists, or everything if there is none. */
function spacePages(space: Space, reading: Reading<Facts>): PageHead[] {
  const { site, files } = reading;
  const listed = new Set<string>();
  for (const { page, title } of eachNode(summaryOf(space, reading))) {
    if (!page || listed.has(page) || page === space.summary) continue;
    listed.add(page);
    if (title) site.facts.titles.set(fold(page), title);
  }
  if (!space.summary || listed.size <= 1)
    return markdownPages(reading).filter(
      ({ path }) => inside(space.root, path) !== null && path !== space.summary,
    );
  const isTopTaken = [...listed].some((path) => isFolderPage(path) && parentOf(path) === space.root);
  return [...listed].flatMap((path) => {
    const head = markdownHead(files, path);
    if (!head) return [];
    const isFront = path === space.readme && !isTopTaken;
    if (isFront)
      head.address = under(inside(site.contentRoot, space.translates ?? space.root) ?? '', 'index');
    if (!isFront && !isInSite(site, path)) head.address = path.replace(/\.\w+$/, '');
    return head;
  });
}

export function pages(reading: Reading<Facts>): PageHead[] {
  const { spaces } = reading.site.facts;
  const heads = new Map(
    spaces.flatMap((space) => spacePages(space, reading)).map((head) => [head.path, head]),
  );
  for (const [from, to] of spaces.flatMap(({ redirects }) => redirects))
    heads.get(to)?.aliases.push(`/${inside(reading.site.contentRoot, from.slice(1)) ?? from.slice(1)}`);
  return [...heads.values()];
}

export function navigation(reading: Reading<Facts>, _pages: PageHead[], locale?: Locale): NavNode[] {
  const spaces = reading.site.facts.spaces.filter(({ translates, language }) =>
    locale ? translates !== undefined && language === locale.language : translates === undefined,
  );
  const top: NavNode[] = [];
  for (const space of spaces) {
    let level = top;
    let section: NavNode | undefined;
    for (const title of spaces.length > 1 ? space.trail : []) {
      if (level.at(-1)?.title !== title) level.push({ title, children: [] });
      section = level.at(-1);
      level = section?.children ?? level;
    }
    for (const node of summaryOf(space, reading)) {
      const isFront = section && node.page !== undefined && node.page === space.readme;
      if (section && isFront) section.page = node.page;
      for (const line of isFront ? (node.children ?? []) : [node]) level.push(line);
    }
  }
  return top;
}
