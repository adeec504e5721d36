import { FRONT_PAGE, parsePageUrl } from '../../contracts/addresses';
import type { Collection, Trail, TreeNode } from '../../contracts/collections';
import type { Item } from '../../contracts/items';
import { isSameLanguage } from '../../contracts/languages';
import { hub } from '../core/hub';
import { childrenOf, isListedPage, stepsAlong, type Step, type Tree } from './tree';

/** What stands at an address: a page, a section of pages, or a page with pages below it. */
export interface OpenPage {
  /** The slug that was asked for, which may be one the page has moved away from. */
  asked: string;
  item: Item | null;
  tree: Tree;
  /** Empty for a collection that has no front page. */
  trail: Step[];
  children: TreeNode[];
}

function loadTrail({ collection, language }: Tree, slug: string, signal: AbortSignal): Promise<Trail> {
  return hub.call('GET /api/collections/:idOrSlug/trail', {
    params: { idOrSlug: collection.id },
    query: { slug, language: language ?? undefined },
    signal,
  });
}

function loadItem({ id }: Collection, slug: string, signal: AbortSignal): Promise<Item> {
  return hub.call('GET /api/collections/:idOrSlug/page', {
    params: { idOrSlug: id },
    query: { slug },
    signal,
  });
}

/** The front page's slug in the tree's language, if it has one. */
async function frontSlug(tree: Tree, signal: AbortSignal): Promise<string | undefined> {
  const { language, nodes } = await loadTrail(tree, FRONT_PAGE, signal);
  const wanted = tree.language;
  if (!nodes.at(-1)?.id) return undefined;
  if (language === null || wanted === null || isSameLanguage(language, wanted)) return FRONT_PAGE;
  const { translations } = await loadItem(tree.collection, FRONT_PAGE, signal);
  return parsePageUrl(translations.find((one) => isSameLanguage(one.language, wanted))?.url ?? '')?.slug;
}

function isFrontPage({ slug, translations }: Item): boolean {
  return slug === FRONT_PAGE || translations.some(({ url }) => parsePageUrl(url)?.slug === FRONT_PAGE);
}

/** `preferred` is the tree to take where the address leaves the language open. */
export async function openPage(preferred: Tree, asked: string, signal: AbortSignal): Promise<OpenPage> {
  const { collection } = preferred;
  const slug = asked || (await frontSlug(preferred, signal));
  if (slug === undefined)
    return { asked, item: null, tree: preferred, trail: [], children: await childrenOf(preferred) };
  const [{ language, nodes }, listed] = await Promise.all([
    loadTrail(preferred, slug, signal),
    // What is known to be a page need not wait for its trail. If it is none any more, the trail says so.
    isListedPage(collection, slug) ? loadItem(collection, slug, signal).catch(() => null) : null,
  ]);
  const tree = { collection, language };
  const node = nodes.at(-1);
  const [item, trail, children] = await Promise.all([
    node?.id === null ? null : (listed ?? loadItem(collection, slug, signal)),
    stepsAlong(tree, nodes),
    node?.hasChildren ? childrenOf(tree, slug) : [],
  ]);
  if (item && isFrontPage(item) && item.toc.length <= 1) {
    // A site's own template fills such a front page, so here its sections do.
    const sections = (await childrenOf(tree)).filter((child) => child.slug !== slug);
    return { asked, item, tree, trail, children: [...children, ...sections] };
  }
  return { asked, item, tree, trail, children };
}
