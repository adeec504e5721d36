import { lastSegment } from '../../paths';
import type { NavNode } from '../../site';
import { asRecord, asText } from '../../values';
import type { Data, Entry } from './facts';
import { bareUrl } from './urls';

/*
 * Jekyll has no navigation of its own: each theme loops over a list in `_data` or the settings. So any list with a
 * likely name is read as a menu, and those that name the most pages count.
 */
const LIKELY =
  /nav|menu|side_?bar|toc|docs|contents|sections|guides?|tutorials|manual|chapters|header_pages/i;
const TITLE_KEYS = [
  'title',
  'text',
  'name',
  'label',
  'section',
  'sectiontitle',
  'caption',
  'heading',
  'page',
];
const LINK_KEYS = ['url', 'link', 'href', 'path', 'permalink', 'file', 'slug', 'id', 'page'];
/** Such a menu's name is no title. */
const TOP_BAR = /^(?:primary|main|top|header(?: pages)?|footer|topnav|nav(?:igation|bar)?|menu)$/i;
const DEEPEST = 10;
const LEAST_PAGES = 2;

type Finder = (link: string | undefined) => string | undefined;

interface Menu {
  name: string;
  nodes: NavNode[];
  pages: string[];
}

function finderOf(entries: Entry[]): Finder {
  const paths = new Map<string, string>();
  const forms = [
    ({ url }: Entry): string => lastSegment(bareUrl(url)),
    ({ url }: Entry): string => bareUrl(url).replace(/^[^/]*\//, ''),
    ({ path }: Entry): string => bareUrl(path),
    ({ url }: Entry): string => bareUrl(url),
  ];
  for (const form of forms) for (const entry of entries) paths.set(form(entry), entry.path);
  return (link) => (link === undefined || /^(?:\w+:|#)|.#/.test(link) ? undefined : paths.get(bareUrl(link)));
}

function nodesOf(value: unknown, find: Finder, depth = 0): NavNode[] {
  if (depth > DEEPEST || !Array.isArray(value)) return [];
  return value.map((line: unknown): NavNode => {
    if (typeof line === 'string') return { page: find(line) };
    const fields = asRecord(line);
    const texts = (keys: string[]): string[] => keys.flatMap((key) => asText(fields[key]) ?? []);
    const lists = Object.entries(fields).filter(([, list]) => Array.isArray(list));
    return {
      title: texts(TITLE_KEYS)[0] ?? (Object.keys(fields).length === 1 ? lists[0]?.[0] : undefined),
      page: texts(LINK_KEYS).map(find).find(Boolean),
      children: lists.flatMap(([, list]) => nodesOf(list, find, depth + 1)),
    };
  });
}

function pagesIn(nodes: NavNode[]): string[] {
  return nodes.flatMap(({ page, children = [] }) => [...(page ? [page] : []), ...pagesIn(children)]);
}

function menusIn(data: Data, trail: string[], find: Finder): Menu[] {
  return Object.entries(data).flatMap(([key, value]): Menu[] => {
    const names = [...trail, key];
    if (!Array.isArray(value)) return names.length < 4 ? menusIn(asRecord(value), names, find) : [];
    const nodes = LIKELY.test(names.join('/')) ? nodesOf(value, find) : [];
    const name = names.findLast((one) => !/^(?:entries|items|toc|links|pages)$/.test(one)) ?? key;
    return [{ name, nodes, pages: [...new Set(pagesIn(nodes))] }];
  });
}

/** A lone section around a whole menu is only its caption. */
function unwrapped(nodes: NavNode[]): NavNode[] {
  const filled = nodes.filter((node) => pagesIn([node]).length > 0);
  const [only] = filled;
  return filled.length === 1 && only?.children?.some(({ children }) => children?.length) && !only.page
    ? only.children
    : filled;
}

function titleOf(name: string): string {
  const words =
    name
      .replace(/[-_]+/g, ' ')
      .replace(/\b(?:sidebar|nav|navigation|menu|toc)\b/gi, '')
      .trim() || name;
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The theme's menus, and how many pages they name. Several become sections. */
export function dataMenu(lists: Data[], entries: Entry[]): { nodes: NavNode[]; pages: number } {
  const find = finderOf(entries);
  const named = new Set<string>();
  const menus = lists
    .flatMap((data) => menusIn(data, [], find))
    .sort((a, b) => b.pages.length - a.pages.length)
    .filter(({ pages }) => {
      const fresh = pages.filter((page) => !named.has(page));
      if (fresh.length < (named.size > 0 ? LEAST_PAGES * 2 : LEAST_PAGES) || fresh.length * 2 < pages.length)
        return false;
      for (const page of fresh) named.add(page);
      return true;
    });
  const nodes = menus.map(({ name, nodes: own }) => ({
    title: menus.length > 1 && !TOP_BAR.test(titleOf(name)) ? titleOf(name) : undefined,
    children: unwrapped(own),
  }));
  return { nodes, pages: named.size };
}
