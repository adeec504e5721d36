import { itemUrl } from '../../../contracts/addresses';
import type { Actor } from '../../../contracts/roles';
import type { Suggestion } from '../../../contracts/search';
import { db, sql } from '../../../platform/db';
import { matches, quote } from './keyword/lexemes';
import { parseQuery } from './keyword/parse-query';
import { select, type Filters } from './selection';
import { fold } from './text/fold';

const MOST_WORDS = 12;

/** Published titles with words that begin as typed: those that begin so themselves first, then the shortest. */
export async function findTitles(
  actor: Actor,
  text: string,
  limit: number,
  filters: Pick<Filters, 'collection'> = {},
): Promise<Suggestion[]> {
  const query = parseQuery(text);
  const prefixes = [...new Set(query.sequence)].slice(0, MOST_WORDS).map((form) => `${quote(form)}:*`);
  if (prefixes.length === 0) return [];
  const selection = await select(actor, filters);
  const typed = fold(query.text);
  const rows = await db.rows<Omit<Suggestion, 'url'> & { slug: string; collectionSlug: string }>(sql`
    SELECT i.* FROM (
      SELECT * FROM (
        SELECT DISTINCT item, folded FROM search_titles
        WHERE ${matches(sql`words`, prefixes.join('&'))} AND tenant_id = ${actor.tenantId}
      ) t ORDER BY folded ^@ ${typed} DESC, strpos(folded, ${typed}) > 0 DESC, length(folded), folded, item OFFSET 0
    ) t, LATERAL (
      SELECT i.document_id AS id, i.title, i.slug, i.collection_id, home.slug AS collection_slug, home.name AS collection_name
      FROM items i JOIN collections home ON home.document_id = i.collection_id
      WHERE i.id = t.item AND ${selection.condition} OFFSET 0
    ) i LIMIT ${limit}`);
  return rows.map(({ slug, collectionSlug, ...item }) => ({
    ...item,
    url: itemUrl(actor.tenantSlug, collectionSlug, slug),
  }));
}
