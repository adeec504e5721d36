import type { Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { lookUpCollection } from '../collections/collection';
import { below } from '../links/item-at';
import { readable } from '../read-filter';
import { collectionTrail } from './tree';

/** The id of the page that stands in for a folder that the tree no longer has: its pages moved, or went into sections. */
export async function heirOfFolder(
  actor: Actor,
  collectionId: string,
  slug: string,
): Promise<string | undefined> {
  const [id] = await db.column<string>(sql`
    SELECT document_id FROM (
      SELECT i.document_id, i.slug, i.position FROM items i
      WHERE i.collection_id = ${collectionId} AND ${below(sql`${slug}::text`)} AND ${readable(actor)}
      UNION ALL
      SELECT i.document_id, r.slug, i.position FROM redirects r JOIN items i ON i.document_id = r.item_id
      WHERE r.collection_id = ${collectionId} AND starts_with(r.slug, ${`${slug}/`}) AND ${readable(actor)}) pages
    ORDER BY cardinality(string_to_array(slug, '/')), position, slug LIMIT 1`);
  if (id === undefined) return undefined;
  if (!(await lookUpCollection(actor, collectionId))) return id;
  return (await collectionTrail(actor, collectionId, { slug })).nodes.length === 0 ? id : undefined;
}
