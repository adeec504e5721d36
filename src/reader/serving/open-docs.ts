import type { Collection } from '../../contracts/collections';
import type { DocsOpening, PageSource } from '../../contracts/opening';
import { openPage } from '../docs/open-page';
import { neighboursOf, stretchOf, treeIn } from '../docs/tree';

/** All that the view of a page would load, a piece at a time, before it is whole. */
export async function openDocs(
  source: PageSource,
  collection: Collection,
  slug: string,
): Promise<DocsOpening> {
  const page = await openPage(source, treeIn(collection, undefined), slug);
  const { tree, trail } = page;
  const slugs = trail.map((node) => node.slug);
  const opened = ['', ...trail.filter((node) => node.hasChildren).map((node) => node.slug)];
  const [neighbours, ...levels] = await Promise.all([
    neighboursOf(source, tree, trail),
    ...opened.map(async (under) => ({ under, ...stretchOf(await source.level(tree, under), slugs) })),
  ]);
  return { page, levels, neighbours };
}
