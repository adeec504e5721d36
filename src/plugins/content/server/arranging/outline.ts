import { itemUrl } from '../../../../contracts/addresses';
import type { OutlineNode } from '../../../../contracts/arranging';
import { isSameLanguage } from '../../../../contracts/languages';
import type { Actor } from '../../../../contracts/roles';
import { findCollection } from '../collections/collection';
import { loadLayout } from './layout';

export async function collectionOutline(
  actor: Actor,
  idOrSlug: string,
  language: string | undefined,
): Promise<OutlineNode[]> {
  const collection = await findCollection(actor, idOrSlug);
  const layout = await loadLayout(actor, collection);
  function nodesIn(parent: string): OutlineNode[] {
    return layout.childrenOf(parent).flatMap(({ slug, title, page }) => {
      const children = nodesIn(slug);
      const shows = page
        ? language === undefined || isSameLanguage(page.language ?? collection.language, language)
        : layout.childrenOf(slug).length === 0;
      if (!shows && children.length === 0) return [];
      const url = itemUrl(actor.tenantSlug, collection.slug, slug);
      return { id: page?.id ?? null, title, slug, url, status: page?.status ?? null, children };
    });
  }
  return nodesIn('');
}
