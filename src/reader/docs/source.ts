import type { Collection, TreeNode } from '../../contracts/collections';
import type { DocsOpening, PageSource, Tree } from '../../contracts/opening';
import { cached, keep } from '../core/cache';
import { hub } from '../core/hub';
import { setup } from '../core/opening';

const listedPages = new Set<string>();

function levelKey({ collection, language }: Tree, under: string): string {
  return `tree ${collection.id} ${language} ${under}`;
}

function noted({ id }: Collection, nodes: TreeNode[]): TreeNode[] {
  for (const node of nodes) if (node.id !== null) listedPages.add(`${id} ${node.slug}`);
  return nodes;
}

/** The tree is fetched a level at a time, so its size does not matter. */
export function childrenOf(tree: Tree, under: string): Promise<TreeNode[]> {
  return cached(levelKey(tree, under), async () => {
    const nodes = await hub.call('GET /api/collections/:idOrSlug/tree', {
      params: { idOrSlug: tree.collection.id },
      query: { under: under || undefined, depth: 1, language: tree.language ?? undefined },
    });
    return noted(tree.collection, nodes);
  });
}

/** Those that came whole with the first HTML need not be fetched. */
export function keepLevels({ page: { tree }, levels }: DocsOpening): void {
  for (const { under, nodes, earlier, later } of levels)
    if (earlier + later === 0) keep(levelKey(tree, under), Promise.resolve(noted(tree.collection, nodes)));
}

export function apiSource(signal?: AbortSignal): PageSource {
  return {
    basePath: setup.whereabouts.basePath,
    level: childrenOf,
    trail: ({ collection, language }, slug) =>
      hub.call('GET /api/collections/:idOrSlug/trail', {
        params: { idOrSlug: collection.id },
        query: { slug, language: language ?? undefined },
        signal,
      }),
    item: ({ id }, slug) =>
      hub.call('GET /api/collections/:idOrSlug/page', { params: { idOrSlug: id }, query: { slug }, signal }),
    isPage: ({ id }, slug) => listedPages.has(`${id} ${slug}`),
  };
}
