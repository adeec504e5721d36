import type { Collection, TreeNode } from '../../contracts/collections';
import { cached } from '../core/cache';
import { hub } from '../core/hub';

/** A translated collection has a tree for each language. Any other has one, whose language is null. */
export interface Tree {
  collection: Collection;
  language: string | null;
}

const listedPages = new Set<string>();

/** What the node at a slug holds. The tree is fetched a level at a time, so its size does not matter. */
export function childrenOf({ collection: { id }, language }: Tree, under = ''): Promise<TreeNode[]> {
  return cached(`tree ${id} ${language} ${under}`, async () => {
    const nodes = await hub.call('GET /api/collections/:idOrSlug/tree', {
      params: { idOrSlug: id },
      query: { under: under || undefined, depth: 1, language: language ?? undefined },
    });
    for (const node of nodes) if (node.id !== null) listedPages.add(`${id} ${node.slug}`);
    return nodes;
  });
}

/** Whether a level that was fetched had a page at the slug. */
export function isListedPage({ id }: Collection, slug: string): boolean {
  return listedPages.has(`${id} ${slug}`);
}

export interface Step {
  node: TreeNode;
  siblings: TreeNode[];
}

export function stepsAlong(tree: Tree, nodes: TreeNode[]): Promise<Step[]> {
  return Promise.all(
    nodes.map(async (node, depth) => ({ node, siblings: await childrenOf(tree, nodes[depth - 1]?.slug) })),
  );
}

/** None for a node that is newer than its level. */
function sibling({ node, siblings }: Step, offset: number): TreeNode | undefined {
  const index = siblings.findIndex(({ slug }) => slug === node.slug);
  return index < 0 ? undefined : siblings[index + offset];
}

export async function firstPageIn(tree: Tree, under: string): Promise<TreeNode | undefined> {
  return firstPage(tree, (await childrenOf(tree, under))[0]);
}

async function firstPage(tree: Tree, node: TreeNode | undefined): Promise<TreeNode | undefined> {
  return node?.id === null ? firstPageIn(tree, node.slug) : node;
}

async function lastPage(tree: Tree, node: TreeNode | undefined): Promise<TreeNode | undefined> {
  return node?.hasChildren ? lastPage(tree, (await childrenOf(tree, node.slug)).at(-1)) : node;
}

export async function pageBefore(tree: Tree, trail: Step[]): Promise<TreeNode | undefined> {
  for (const [height, step] of trail.toReversed().entries()) {
    if (height > 0 && step.node.id !== null) return step.node;
    const elder = sibling(step, -1);
    if (elder) return lastPage(tree, elder);
  }
  return undefined;
}

export async function pageAfter(tree: Tree, trail: Step[]): Promise<TreeNode | undefined> {
  const current = trail.at(-1)?.node;
  if (current?.hasChildren) return firstPageIn(tree, current.slug);
  return firstPage(tree, trail.map((step) => sibling(step, 1)).findLast(Boolean));
}
