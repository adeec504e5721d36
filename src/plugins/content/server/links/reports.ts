import { FRONT_PAGE, itemUrl } from '../../../../contracts/addresses';
import type { ListQuery, PageQuery } from '../../../../contracts/common';
import type { ItemSummary } from '../../../../contracts/items';
import type { BrokenLink } from '../../../../contracts/links';
import type { Actor } from '../../../../contracts/roles';
import { all, db, sql } from '../../../../platform/db';
import { listPage, type Page } from '../../../../platform/paging';
import { inCollection } from '../collections/collection';
import { findItem, ITEMS } from '../items/find';
import { listItems } from '../items/list';
import { readable } from '../read-filter';
import { isBroken } from './broken';
import { itemAt } from './item-at';

/** Each link `l` with the collection that its address names, as `home`. */
const LINKS = sql`item_links l LEFT JOIN collection_addresses home ON home.tenant_id = l.tenant_id AND home.slug = l.collection_slug`;

export async function backlinks(actor: Actor, id: string, query: PageQuery): Promise<Page<ItemSummary>> {
  const item = await findItem(actor, id, 'published');
  const former = await db.column<string>(
    sql`SELECT slug FROM redirects WHERE collection_id = ${item.collectionId} AND item_id = ${id}`,
  );
  const spellings = [item.slug, item.slug.replace(/^.*\//s, ''), ...former];
  const slugs = await db.column<string>(sql`
    SELECT DISTINCT spelling FROM unnest(${spellings}::text[]) spelling
    WHERE ${itemAt(actor, sql`${item.collectionId}::text`, sql`spelling`)} = ${id}`);
  if (item.slug === FRONT_PAGE) slugs.push('');
  const where = sql`i.document_id <> ${id} AND i.document_id = ANY(ARRAY(
    SELECT l.item_id FROM ${LINKS} WHERE l.slug = ANY(${slugs}) AND home.collection_id = ${item.collectionId}))`;
  return listItems(actor, { ...query, where }, 'title');
}

export async function brokenLinks(
  actor: Actor,
  query: PageQuery & { collection?: string },
): Promise<Page<BrokenLink>> {
  const condition = all([
    readable(actor),
    query.collection !== undefined && inCollection(actor, query.collection),
    isBroken(actor, sql`a.published_at IS NOT NULL`),
  ]);
  const page = await listPage<Omit<BrokenLink, 'url'> & { collectionSlug: string; slug: string }>(
    {
      select: sql`l.item_id, i.collection_id, i.title, i.source_path, l.href AS target, c.slug AS collection_slug, i.slug`,
      from: sql`FROM ${ITEMS}, ${LINKS} WHERE l.item_id = i.document_id AND ${condition}`,
      sortable: { title: sql`lower(i.title)`, target: sql`l.href` },
      defaultSort: 'title',
      unique: sql`i.id, l.href`,
    },
    query,
  );
  return page.map(({ collectionSlug, slug, ...link }) => ({
    ...link,
    url: itemUrl(actor.tenantSlug, collectionSlug, slug),
  }));
}

export function staleItems(
  actor: Actor,
  query: ListQuery & { collection?: string },
): Promise<Page<ItemSummary>> {
  return listItems(actor, { ...query, set: 'root', where: sql`v.review_by < current_date` }, 'reviewBy');
}
