import { FRONT_PAGE, parsePageUrl } from '../../contracts/addresses';
import type { Item } from '../../contracts/items';
import { isSameLanguage } from '../../contracts/languages';
import type { OpenPage, PageSource, Tree } from '../../contracts/opening';
import { withoutPath } from '../../contracts/sub-path';

function slugAt({ basePath }: PageSource, url: string): string | undefined {
  return parsePageUrl(withoutPath(basePath, url))?.slug;
}

/** The front page's slug in the tree's language, if it has one. */
async function frontSlug(source: PageSource, tree: Tree): Promise<string | undefined> {
  const { language, nodes } = await source.trail(tree, FRONT_PAGE);
  const wanted = tree.language;
  if (!nodes.at(-1)?.id) return undefined;
  if (language === null || wanted === null || isSameLanguage(language, wanted)) return FRONT_PAGE;
  const { translations } = await source.item(tree.collection, FRONT_PAGE);
  return slugAt(source, translations.find((one) => isSameLanguage(one.language, wanted))?.url ?? '');
}

function isFrontPage(source: PageSource, { slug, translations }: Item): boolean {
  return slug === FRONT_PAGE || translations.some(({ url }) => slugAt(source, url) === FRONT_PAGE);
}

/** `preferred` is the tree to take where the address leaves the language open. */
export async function openPage(source: PageSource, preferred: Tree, asked: string): Promise<OpenPage> {
  const { collection } = preferred;
  const slug = asked || (await frontSlug(source, preferred));
  if (slug === undefined)
    return { asked, item: null, tree: preferred, trail: [], children: await source.level(preferred, '') };
  const [{ language, nodes: trail }, listed] = await Promise.all([
    source.trail(preferred, slug),
    // What is known to be a page need not wait for its trail. If it is none any more, the trail says so.
    source.isPage(collection, slug) ? source.item(collection, slug).catch(() => null) : null,
  ]);
  const tree = { collection, language };
  const node = trail.at(-1);
  const [item, children] = await Promise.all([
    node?.id === null ? null : (listed ?? source.item(collection, slug)),
    node?.hasChildren ? source.level(tree, slug) : [],
    // So that the tree opens together with the page.
    ...trail.map((_, depth) => source.level(tree, trail[depth - 1]?.slug ?? '')),
  ]);
  if (item && isFrontPage(source, item) && item.toc.length <= 1) {
    // A site's own template fills such a front page, so here its sections do.
    const sections = (await source.level(tree, '')).filter((child) => child.slug !== slug);
    return { asked, item, tree, trail, children: [...children, ...sections] };
  }
  return { asked, item, tree, trail, children };
}
