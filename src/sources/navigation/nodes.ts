import { withoutNumberPrefixes } from '../paths';
import type { NavNode } from '../site';

export function* eachNode(nodes: NavNode[]): Generator<NavNode> {
  for (const node of nodes) {
    yield node;
    yield* eachNode(node.children ?? []);
  }
}

/** Without the links that fail the test, and the sections that this leaves empty. */
export function keepNodes(nodes: NavNode[], isKept: (link: string) => boolean): NavNode[] {
  return nodes.flatMap((node) => {
    const children = keepNodes(node.children ?? [], isKept);
    const link = node.link !== undefined && isKept(node.link) ? node.link : undefined;
    const isEmpty = (link ?? node.page ?? node.folder) === undefined && children.length === 0;
    return isEmpty ? [] : { ...node, link, children };
  });
}

/** One of a site's several sidebars as a section. A lone group of the same name is that section already. */
export function sidebarSection(title: string, nodes: NavNode[]): NavNode[] {
  const [only, other] = nodes;
  const isNamed = only?.title?.toLowerCase() === title.toLowerCase();
  if (only && !other && (isNamed || (!only.children?.length && only.folder === undefined))) return nodes;
  return [{ title, children: nodes }];
}

/** What the tree calls a folder that nothing names. */
export function folderTitle(name: string): string {
  const words = withoutNumberPrefixes(name).replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
