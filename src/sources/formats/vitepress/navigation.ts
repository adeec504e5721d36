import { eachNode, folderTitle, keepNodes, sidebarSection } from '../../navigation/nodes';
import { inside, lastSegment } from '../../paths';
import type { NavNode } from '../../site';
import type { Edition } from './languages';
import { addressOf, type Lines, listedIn, readLines, readSidebars, type Sidebar } from './sidebar';

/** The sidebar that the site shows at an address. */
function shownAt(sidebars: Sidebar[], address: string): Sidebar | undefined {
  const fit = ({ keys }: Sidebar): number =>
    keys.reduce((most, key) => (inside(key, address) === null ? most : Math.max(most, key.length)), -1);
  return sidebars.reduce<Sidebar | undefined>(
    (best, sidebar) => (fit(sidebar) > (best ? fit(best) : -1) ? sidebar : best),
    undefined,
  );
}

/** A sidebar's line to a page that its own sidebar lists is only a pointer. */
function withoutPointers(sidebars: Sidebar[]): Sidebar[] {
  const listed = new Map(sidebars.map((sidebar) => [sidebar, new Set(listedIn(sidebar.nodes))]));
  return sidebars.map((sidebar) => ({
    ...sidebar,
    nodes: keepNodes(sidebar.nodes, (link) => {
      const owner = shownAt(sidebars, addressOf(link));
      return !owner || owner === sidebar || !listed.get(owner)?.has(addressOf(link));
    }),
  }));
}

function unnamedSection({ keys: [key = ''], nodes }: Sidebar, top: string): NavNode[] {
  const [first, ...rest] = nodes;
  if (key === top || (first?.children?.length && rest.length === 0)) return nodes;
  if (first?.link !== undefined && addressOf(first.link) === key)
    return [{ ...first, children: [...(first.children ?? []), ...rest] }];
  return sidebarSection(folderTitle(lastSegment(key)), nodes);
}

/** The top bar's lines in order. The first that leads to a sidebar becomes that sidebar's section. */
function alongBar(bar: NavNode[], sidebars: Sidebar[], top: string): NavNode[] {
  const listed = new Set(sidebars.flatMap(({ nodes }) => listedIn(nodes)));
  const waiting = new Set(sidebars);
  const sectionAt = ({ link, title }: NavNode): NavNode[] => {
    const address = link === undefined ? top : addressOf(link);
    const sidebar = address === top ? undefined : shownAt(sidebars, address);
    // A sidebar that is shown everywhere is not named by a page that it does not list.
    if (!sidebar || (sidebar.keys.includes(top) && !listed.has(address)) || !waiting.delete(sidebar))
      return [];
    if (sidebars.length === 1) return sidebar.nodes;
    return title ? sidebarSection(title, sidebar.nodes) : unnamedSection(sidebar, top);
  };
  // The lines of the bar itself name a sidebar before those of its menus do.
  const named = new Map([...new Set([...bar, ...eachNode(bar)])].map((line) => [line, sectionAt(line)]));
  const isLoose = (link: string): boolean => !listed.has(addressOf(link)) && addressOf(link) !== top;
  const lines = bar.map((line) => ({
    sections: [...eachNode([line])].flatMap((one) => named.get(one) ?? []),
    loose: named.get(line)?.length ? [] : keepNodes([line], isLoose),
  }));
  const rest = [...waiting].flatMap((sidebar) =>
    sidebars.length === 1 ? sidebar.nodes : unnamedSection(sidebar, top),
  );
  return [
    ...(listed.has(top) ? [] : [{ link: `/${top}` }]),
    ...lines.flatMap(({ sections }) => sections),
    ...rest,
    ...lines.flatMap(({ loose }) => loose),
  ];
}

/** The tree of one language; undefined if the settings give it no sidebar and no top bar. `isOwn` tells its addresses. */
export function readNavigation(
  { theme, prefix }: Edition,
  isOwn: (address: string) => boolean,
  how: Lines,
): NavNode[] | undefined {
  const own = (nodes: NavNode[]): NavNode[] => keepNodes(nodes, (link) => isOwn(addressOf(link)));
  const sidebars = readSidebars(theme.sidebar, prefix, how)
    .map(({ keys, nodes }) => ({ keys, nodes: own(nodes) }))
    .filter(({ keys, nodes }) => nodes.length > 0 && (keys.some(isOwn) || listedIn(nodes).length > 0));
  const quiet = { ...how, unread: () => undefined, folderAt: () => ({}) };
  const bar = own(readLines(theme.navbar || theme.nav, '', quiet));
  if (sidebars.length === 0 && listedIn(bar).length === 0) return undefined;
  return alongBar(bar, withoutPointers(sidebars), prefix);
}
