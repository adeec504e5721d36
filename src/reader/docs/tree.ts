import type { Collection, TreeNode } from '../../contracts/collections';
import { closestLanguage } from '../../contracts/languages';
import type { Neighbours, PageSource, Stretch, Tree } from '../../contracts/opening';

/** A flat folder can hold thousands of pages; only this many around the current one are drawn. */
export const WINDOW = 100;

export function treeIn(collection: Collection, wanted: string | undefined): Tree {
  const { languages } = collection;
  const language = closestLanguage(languages, wanted ?? collection.language) ?? languages[0] ?? null;
  return { collection, language: languages.length > 1 ? language : null };
}

/** `trail` is the slugs from the top down to what is being read. */
export function stretchOf(nodes: TreeNode[], trail: string[], more = { before: 0, after: 0 }): Stretch {
  const middle = nodes.findIndex(({ slug }) => trail.includes(slug));
  const block = Math.floor(Math.max(middle, 0) / WINDOW) * WINDOW;
  const from = Math.max(0, block - WINDOW / 4 - more.before);
  const to = block + WINDOW + WINDOW / 4 + more.after;
  return { nodes: nodes.slice(from, to), earlier: from, later: Math.max(0, nodes.length - to) };
}

interface Step {
  node: TreeNode;
  siblings: TreeNode[];
}

type Found = Promise<TreeNode | undefined>;

/** None for a node that is newer than its level. */
function sibling({ node, siblings }: Step, offset: number): TreeNode | undefined {
  const index = siblings.findIndex(({ slug }) => slug === node.slug);
  return index < 0 ? undefined : siblings[index + offset];
}

export async function firstPageIn(source: PageSource, tree: Tree, under: string): Found {
  return firstPage(source, tree, (await source.level(tree, under))[0]);
}

async function firstPage(source: PageSource, tree: Tree, node: TreeNode | undefined): Found {
  return node?.id === null ? firstPageIn(source, tree, node.slug) : node;
}

async function lastPage(source: PageSource, tree: Tree, node: TreeNode | undefined): Found {
  return node?.hasChildren ? lastPage(source, tree, (await source.level(tree, node.slug)).at(-1)) : node;
}

async function pageBefore(source: PageSource, tree: Tree, steps: Step[]): Found {
  for (const [height, step] of steps.toReversed().entries()) {
    if (height > 0 && step.node.id !== null) return step.node;
    const elder = sibling(step, -1);
    if (elder) return lastPage(source, tree, elder);
  }
  return undefined;
}

async function pageAfter(source: PageSource, tree: Tree, steps: Step[]): Found {
  const current = steps.at(-1)?.node;
  if (current?.hasChildren) return firstPageIn(source, tree, current.slug);
  return firstPage(source, tree, steps.map((step) => sibling(step, 1)).findLast(Boolean));
}

export async function neighboursOf(source: PageSource, tree: Tree, trail: TreeNode[]): Promise<Neighbours> {
  const steps = await Promise.all(
    trail.map(async (node, depth) => ({
      node,
      siblings: await source.level(tree, trail[depth - 1]?.slug ?? ''),
    })),
  );
  const [before, after] = await Promise.all([
    pageBefore(source, tree, steps),
    pageAfter(source, tree, steps),
  ]);
  return { before, after };
}
