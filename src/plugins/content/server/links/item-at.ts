import type { Actor } from '../../../../contracts/roles';
import { sql, type Sql } from '../../../../platform/db';
import { readable } from '../read-filter';
import { within } from '../tree/slug-sql';

/** The last segment of the slug of the item `i`, written as its index has it. */
export const PAGE_NAME = sql`regexp_replace(i.slug, '^.*/', '')`;

/** The items `i` anywhere under a slug. In byte order, '0' comes straight after '/'. */
export function below(slug: Sql): Sql {
  return sql`(i.slug ~>=~ (${slug} || '/') AND i.slug ~<~ (${slug} || '0'))`;
}

/** Whether the actor may read a page in the folder or section at a slug. */
export function holdsPages(actor: Actor, collectionId: Sql, slug: Sql): Sql {
  const pages = sql`SELECT FROM items i WHERE i.collection_id = ${collectionId} AND ${readable(actor)}`;
  return sql`(EXISTS (${pages} AND ${below(slug)}) OR EXISTS (
    SELECT FROM folders f, LATERAL (${pages} AND ${within(sql`i.slug`, sql`f.slug`)} LIMIT 1) page
    WHERE f.collection_id = ${collectionId} AND ${within(sql`f.parent`, slug)}))`;
}

/**
 * The id of the published item that an address leads the actor to: the one that stands there, else
 * the one that moved away, else, as a wikilink means it, a page that has or had that bare name in any folder.
 */
export function itemAt(actor: Actor, collectionId: Sql, slug: Sql): Sql {
  const candidates = sql`SELECT i.document_id FROM items i WHERE ${readable(actor)}`;
  return sql`coalesce(
    (${candidates} AND i.collection_id = ${collectionId} AND i.slug = ${slug}),
    (${candidates} AND i.document_id = (SELECT item_id FROM redirects r WHERE r.collection_id = ${collectionId} AND r.slug = ${slug})),
    (${candidates} AND i.collection_id = ${collectionId} AND ${PAGE_NAME} = ${slug}
      AND NOT ${holdsPages(actor, collectionId, slug)}
      ORDER BY length(i.slug), i.id LIMIT 1),
    (SELECT moved.document_id FROM redirects r, LATERAL (${candidates} AND i.document_id = r.item_id OFFSET 0) moved
      WHERE r.collection_id = ${collectionId} AND regexp_replace(r.slug, '^.*/', '') = ${slug}
        AND NOT ${holdsPages(actor, collectionId, slug)}
      ORDER BY length(r.slug), r.slug LIMIT 1))`;
}
