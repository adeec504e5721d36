import { FRONT_PAGE } from '../../../../contracts/addresses';
import type { OutlineNode } from '../../../../contracts/arranging';

/** A node where it stands. */
export interface Row {
  node: OutlineNode;
  parent: Row | undefined;
  siblings: OutlineNode[];
  index: number;
  level: number;
}

/** Where a node goes: into the one at the slug `parent`, or the top, and before one of its children, or last. */
export interface Place {
  parent: string;
  before: OutlineNode | null;
}

export type Direction = 'up' | 'down' | 'in' | 'out';
export type Edge = 'before' | 'inside' | 'after';

/** In reading order, without what lies in a node that is not open. */
export function rowsOf(siblings: OutlineNode[], isOpen: (node: OutlineNode) => boolean, parent?: Row): Row[] {
  return siblings.flatMap((node, index) => {
    const row = { node, parent, siblings, index, level: (parent?.level ?? 0) + 1 };
    return isOpen(node) ? [row, ...rowsOf(node.children, isOpen, row)] : row;
  });
}

export function isWithin(row: Row | undefined, slug: string): boolean {
  return row !== undefined && (row.node.slug === slug || isWithin(row.parent, slug));
}

/** So many places on from the row, among its siblings. */
export function placeNear({ parent, siblings, index }: Row, offset: number): Place {
  return { parent: parent?.node.slug ?? '', before: siblings[index + offset] ?? null };
}

/** Null for a place where it stands already, or cannot: the front page always comes first. */
function allowed(row: Row, place: Place | false | undefined): Place | null {
  if (!place || [row.node.slug, place.before?.slug].includes(FRONT_PAGE)) return null;
  const now = placeNear(row, 1);
  const stays = place.parent === now.parent && (place.before === now.before || place.before === row.node);
  return stays ? null : place;
}

export function placeTowards(row: Row, direction: Direction): Place | null {
  const above = row.siblings[row.index - 1];
  const places = {
    up: above && placeNear(row, -1),
    down: row.index + 1 < row.siblings.length && placeNear(row, 2),
    in: above && { parent: above.slug, before: null },
    out: row.parent && placeNear(row.parent, 1),
  };
  return allowed(row, places[direction]);
}

/** Just below an open node is where its first child stands. */
export function placeAt(row: Row, over: Row, edge: Edge, isOpen: boolean): Place | null {
  if (isWithin(over, row.node.slug)) return null;
  const { slug, children } = over.node;
  if (edge === 'inside') return allowed(row, { parent: slug, before: null });
  if (edge === 'after' && isOpen && children[0]) return allowed(row, { parent: slug, before: children[0] });
  return allowed(row, placeNear(over, edge === 'before' ? 0 : 1));
}

/** The tree as it will be, to show while the hub is asked. */
export function withMoved(
  nodes: OutlineNode[],
  moved: OutlineNode,
  place: Place,
  holder = '',
): OutlineNode[] {
  const rest = nodes
    .filter(({ slug }) => slug !== moved.slug)
    .map((node) => ({ ...node, children: withMoved(node.children, moved, place, node.slug) }));
  if (holder !== place.parent) return rest;
  const index = rest.findIndex(({ slug }) => slug === place.before?.slug);
  rest.splice(index < 0 ? rest.length : index, 0, moved);
  return rest;
}

export function countPages({ id, children }: OutlineNode): number {
  return children.reduce((sum, child) => sum + countPages(child), id === null ? 0 : 1);
}
