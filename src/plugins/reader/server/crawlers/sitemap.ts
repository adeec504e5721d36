import { itemUrl, readerUrl } from '../../../../contracts/addresses';
import { LIMITS } from '../../../../contracts/limits';
import { SITEMAP_FILE } from '../../../../contracts/reader';
import type { Actor } from '../../../../contracts/roles';
import type { SitemapQuery } from '../../../../contracts/site';
import { db, sql } from '../../../../platform/db';
import { notFound } from '../../../../platform/problem';
import { siteUrl } from '../../../access/server';
import { readable } from '../../../content/server';
import type { SiteRow } from '../look/site';
import { element, xmlDocument } from '../markup';

const SCHEMA = { xmlns: 'http://www.sitemaps.org/schemas/sitemap/0.9' };
/** The protocol's limits. */
const LONGEST_ADDRESS = 2047;
const MOST_PARTS = 50_000;

function indexOf(site: SiteRow, parts: number, { size }: SitemapQuery): string {
  const address = `${siteUrl(site)}${readerUrl(site.slug)}/${SITEMAP_FILE}?${size ? `size=${size}&` : ''}page=`;
  const entries = Array.from(
    { length: Math.min(parts, MOST_PARTS) },
    (_, at) => `<sitemap>${element('loc', `${address}${at + 1}`)}</sitemap>`,
  );
  return xmlDocument('sitemapindex', SCHEMA, entries);
}

export async function sitemap(visitor: Actor, site: SiteRow, query: SitemapQuery): Promise<string> {
  const { page = 1, size = LIMITS.sitemapPages } = query;
  const [total = 0] = await db.column<number>(sql`SELECT count(*) FROM items i WHERE ${readable(visitor)}`);
  const parts = Math.max(1, Math.ceil(total / size));
  if (page > parts) throw notFound('part of the sitemap');
  if (parts > 1 && query.page === undefined) return indexOf(site, parts, query);
  // In the order of their making, so that a new page changes the last part alone.
  const pages = await db.rows<{ collection: string; slug: string; changed: string }>(sql`
    SELECT c.slug AS collection, i.slug, coalesce(i.published_at, i.updated_at) AS changed
    FROM items i JOIN collections c ON c.document_id = i.collection_id
    WHERE ${readable(visitor)} ORDER BY i.id LIMIT ${size} OFFSET ${(page - 1) * size}`);
  const root = siteUrl(site);
  const entries = pages.flatMap(({ collection, slug, changed }) => {
    const address = root + itemUrl(site.slug, collection, slug);
    if (address.length > LONGEST_ADDRESS) return [];
    return `<url>${element('loc', address)}${element('lastmod', changed)}</url>`;
  });
  return xmlDocument('urlset', SCHEMA, entries);
}
