import { FRONT_PAGE } from '../../contracts/addresses';
import type { Collection, TreeNode } from '../../contracts/collections';
import type { Item } from '../../contracts/items';
import { hub } from '../core/hub';
import { childrenOf, hasFrontPage, trailTo, type Step } from './tree';

/** What stands at an address: a page, a folder of pages, or a page with pages below it. */
export interface OpenPage {
  /** The slug that was asked for, which may be one the page has moved away from. */
  asked: string;
  item: Item | null;
  /** Empty for the collection itself, and for a page newer than the tree. */
  trail: Step[];
  children: TreeNode[];
}

export async function openPage(
  collection: Collection,
  asked: string,
  signal: AbortSignal,
): Promise<OpenPage> {
  if (asked === '' && !(await hasFrontPage(collection))) {
    return { asked, item: null, trail: [], children: await childrenOf(collection) };
  }
  const slug = asked || FRONT_PAGE;
  const found = await trailTo(collection, slug);
  const node = found.find((step) => step.node.slug === slug)?.node;
  const [item, children] = await Promise.all([
    node?.id === null
      ? null
      : hub.call('GET /api/collections/:idOrSlug/page', {
          params: { idOrSlug: collection.id },
          query: { slug },
          signal,
        }),
    node?.hasChildren ? childrenOf(collection, slug) : [],
  ]);
  if (slug === FRONT_PAGE && item && item.toc.length <= 1) {
    // A site's own template fills such a front page, so here its sections do.
    const sections = (await childrenOf(collection)).filter((child) => child.slug !== FRONT_PAGE);
    return { asked, item, trail: found, children: sections };
  }
  return { asked, item, trail: node ? found : [], children };
}
