import { FRONT_PAGE } from '../../contracts/addresses';
import type { Collection, TreeNode } from '../../contracts/collections';
import { cached } from '../core/cache';
import { hub } from '../core/hub';

/** The pages directly below a slug. The tree is fetched a level at a time, so its size does not matter. */
export function childrenOf({ id }: Collection, under = ''): Promise<TreeNode[]> {
  return cached(`tree ${id} ${under}`, () =>
    hub.call('GET /api/collections/:idOrSlug/tree', {
      params: { idOrSlug: id },
      query: { under: under || undefined, depth: 1 },
    }),
  );
}

export interface Step {
  node: TreeNode;
  siblings: TreeNode[];
}

export function isWithin(slug: string, folder: string): boolean {
  return slug === folder || slug.startsWith(`${folder}/`);
}

/** The nodes from the top of the tree down to a slug, as far as they exist. */
export async function trailTo(collection: Collection, slug: string): Promise<Step[]> {
  const parts = slug.split('/');
  const levels = await Promise.all(
    parts.map((_, depth) => childrenOf(collection, parts.slice(0, depth).join('/'))),
  );
  return levels.flatMap((siblings) => {
    const node = siblings.find((sibling) => isWithin(slug, sibling.slug));
    return node ? [{ node, siblings }] : [];
  });
}

async function firstPage(collection: Collection, node: TreeNode | undefined): Promise<TreeNode | undefined> {
  return node?.id === null ? firstPage(collection, (await childrenOf(collection, node.slug))[0]) : node;
}

async function lastPage(collection: Collection, node: TreeNode | undefined): Promise<TreeNode | undefined> {
  return node?.hasChildren ? lastPage(collection, (await childrenOf(collection, node.slug)).at(-1)) : node;
}

export async function pageBefore(collection: Collection, trail: Step[]): Promise<TreeNode | undefined> {
  for (const [height, { node, siblings }] of trail.toReversed().entries()) {
    if (height > 0 && node.id !== null) return node;
    const elder = siblings[siblings.indexOf(node) - 1];
    if (elder) return lastPage(collection, elder);
  }
  return undefined;
}

export async function pageAfter(collection: Collection, trail: Step[]): Promise<TreeNode | undefined> {
  const current = trail.at(-1)?.node;
  if (current?.hasChildren) return firstPage(collection, (await childrenOf(collection, current.slug))[0]);
  const younger = trail.map(({ node, siblings }) => siblings[siblings.indexOf(node) + 1]).findLast(Boolean);
  return firstPage(collection, younger);
}

export async function hasFrontPage(collection: Collection): Promise<boolean> {
  return (await childrenOf(collection)).some(({ id, slug }) => slug === FRONT_PAGE && id !== null);
}
