import { itemUrl } from '../../../../contracts/addresses';
import type { Actor } from '../../../../contracts/roles';
import { sql } from '../../../../platform/db';

export interface LinkedPage {
  itemId: string;
  title: string;
  slug: string;
  collectionSlug: string;
}

/** The columns of a `LinkedPage`, for the item `i`. */
export const LINKED_PAGE = sql`i.document_id AS item_id, i.title, i.slug,
  (SELECT slug FROM collections WHERE document_id = i.collection_id) AS collection_slug`;

export function pageLink(actor: Actor, page: LinkedPage): { itemId: string; title: string; url: string } {
  return {
    itemId: page.itemId,
    title: page.title,
    url: itemUrl(actor.tenantSlug, page.collectionSlug, page.slug),
  };
}
