import { LIMITS } from '../../contracts/limits';
import { slugify } from '../../markdown';
import { isFolderPage, under } from '../paths';
import type { NavNode, PageHead } from '../site';
import type { SiteFiles } from '../site-files';

/** A page of a wiki, or without `path` a folder that has no page. */
export interface WikiNode {
  title: string;
  path?: string;
  /** The wiki's own. Of two pages with one title, the one with the lower id has the plain address. */
  id: string;
  children: WikiNode[];
}

/** Room for the numbers that tell addresses apart. */
const SPARE_LENGTH = 12;
const SHORTEST_NAME = 16;

/** A name is cut so that the pages below it have room. Where there is none, they lie beside their parent. */
function addressUnder(parent: string, title: string): string {
  const room = LIMITS.slugLength - SPARE_LENGTH - parent.length;
  if (room < SHORTEST_NAME || parent.split('/').length >= LIMITS.slugDepth)
    return addressUnder(parent.slice(0, parent.lastIndexOf('/')), title);
  const name = slugify(slugify(title).slice(0, Math.max(SHORTEST_NAME, room / 3)));
  // Such a name would stand for its folder.
  return under(parent, isFolderPage(name) ? `${name}-page` : name);
}

function byId(a: WikiNode, b: WikiNode): number {
  return a.id.length - b.id.length || (a.id < b.id ? -1 : Number(a.id > b.id));
}

/** Gives each page an address that is made of its title and those above it. */
export function wikiHeads(roots: WikiNode[], files: SiteFiles): PageHead[] {
  const heads: PageHead[] = [];
  const taken = new Set<string>();
  const levels = [{ nodes: roots, parent: '', isNumbered: false }];
  for (const level of levels) {
    const wanted = new Map(level.nodes.map((node) => [node, addressUnder(level.parent, node.title)]));
    const positions = new Map(level.nodes.map((node, index) => [node, index + 1]));
    const counts = new Map<string, number>();
    for (const name of wanted.values()) counts.set(name, (counts.get(name) ?? 0) + 1);
    const numbers = new Map<string, number>();
    for (const node of level.nodes.toSorted(byId)) {
      const name = wanted.get(node) as string;
      const next = (): string => `${name}-${numbers.set(name, (numbers.get(name) ?? 1) + 1).get(name)}`;
      let address = name;
      while (taken.has(address) || (address !== name && counts.has(address))) address = next();
      taken.add(address);
      const isNumbered = level.isNumbered || counts.get(name) !== 1 || address !== name;
      const { path, title, children } = node;
      levels.push({ nodes: children, parent: address, isNumbered });
      if (path === undefined) continue;
      const size = files.all.get(path)?.size ?? 0;
      heads.push({
        path,
        size,
        address,
        isNumbered,
        name: title,
        position: positions.get(node),
        aliases: [],
      });
    }
  }
  return heads;
}

export function wikiNavigation(nodes: WikiNode[], depth = 0): NavNode[] {
  return nodes.map(({ title, path, children }) => ({
    ...(path === undefined ? { title } : { page: path }),
    children: depth < LIMITS.slugDepth ? wikiNavigation(children, depth + 1) : [],
  }));
}

/** Hangs each node under its parent, in the order given. One that would be its own ancestor goes to the top. */
export function growTree(nodes: WikiNode[], parentOf: (node: WikiNode) => WikiNode | undefined): WikiNode[] {
  const parents = new Map<WikiNode, WikiNode>();
  const roots: WikiNode[] = [];
  for (const node of nodes) {
    const parent = parentOf(node);
    let above = parent;
    while (above && above !== node) above = parents.get(above);
    if (parent && !above) parents.set(node, parent);
    (parent && !above ? parent.children : roots).push(node);
  }
  return roots;
}
