import { FRONT_PAGE, itemUrl } from '../../../../contracts/addresses';
import type { ListQuery, PageQuery } from '../../../../contracts/common';
import type { ItemSummary } from '../../../../contracts/items';
import type { BrokenLink } from '../../../../contracts/links';
import type { Actor } from '../../../../contracts/roles';
import { all, db, json, sql } from '../../../../platform/db';
import { listPage, type Page } from '../../../../platform/paging';
import { inCollection } from '../collections/collection';
import { findItem, ITEMS } from '../items/find';
import { listItems } from '../items/list';
import { readable } from '../read-filter';
import { isBroken } from './broken';
import { itemAt } from './item-at';

interface Address {
  collectionId: string;
  slug: string;
}

/** Each link `l` with the collection that its address names, as `home`. */
const LINKS = sql`item_links l LEFT JOIN collection_addresses home ON home.tenant_id = l.tenant_id AND home.slug = l.collection_slug`;

export async function backlinks(actor: Actor, id: string, query: PageQuery): Promise<Page<ItemSummary>> {
  const item = await findItem(actor, id, 'published');
  const former = await db.rows<Address>(sql`SELECT collection_id, slug FROM redirects WHERE item_id = ${id}`);
  const spellings = [item, ...former].flatMap(({ collectionId, slug }) =>
    [slug, slug.replace(/^.*\//s, '')].map((spelling) => ({ collectionId, slug: spelling })),
  );
  const addresses = await db.rows<Address>(sql`
    SELECT DISTINCT * FROM jsonb_to_recordset(${json(spellings)}) a ("collectionId" text, slug text)
    WHERE ${itemAt(actor, sql`a."collectionId"`, sql`a.slug`)} = ${id}`);
  const fronts = addresses.filter(({ slug }) => slug === FRONT_PAGE).map((one) => ({ ...one, slug: '' }));
  const known = [...addresses, ...fronts];
  const where = sql`i.document_id <> ${id} AND i.document_id = ANY(ARRAY(
    SELECT l.item_id FROM ${LINKS} WHERE l.slug = ANY(${known.map(({ slug }) => slug)})
      AND home.collection_id || '/' || l.slug = ANY(${known.map(({ collectionId, slug }) => `${collectionId}/${slug}`)})))`;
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
