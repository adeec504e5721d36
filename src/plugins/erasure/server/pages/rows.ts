import { db, sql } from '../../../../platform/db';
import { referencesTo, rowsNaming } from '../../../../platform/db/references';
import { rememberErasedSource } from '../../../transfer/server';
import { versionsOf, type Erasure } from './target';

/** Where a page that holds others stood, a section without its title stays. */
async function eraseLabels({ item, tenantId }: Erasure): Promise<void> {
  const own = sql`f.tenant_id = ${tenantId} AND f.of_page AND (f.collection_id, f.slug) IN (
      SELECT collection_id, slug FROM redirects WHERE item_id = ${item.id}
      UNION SELECT ${item.collectionId}, ${item.slug}
      UNION SELECT ${item.sourcePlace?.collectionId ?? null}, ${item.sourcePlace?.slug ?? null})
    AND NOT EXISTS (SELECT FROM items i WHERE i.collection_id = f.collection_id AND i.slug = f.slug AND i.document_id <> ${item.id})`;
  await db.run(sql`UPDATE folders f SET title = NULL WHERE ${own}`);
  await db.run(sql`
    DELETE FROM folders f WHERE ${own}
      AND NOT EXISTS (SELECT FROM folders held WHERE held.collection_id = f.collection_id AND held.parent = f.slug)
      AND NOT EXISTS (SELECT FROM items i WHERE i.collection_id = f.collection_id AND starts_with(i.slug, f.slug || '/'))`);
}

/** The old address that only this version gave the page, and the hash of the file that it came from. */
async function eraseTracesOfVersion(erasure: Erasure): Promise<void> {
  const { item, version } = erasure;
  await db.run(sql`
    DELETE FROM redirects r WHERE r.item_id = ${item.id}
      AND r.slug = (SELECT slug FROM item_versions v WHERE ${versionsOf(erasure)})
      AND NOT EXISTS (SELECT FROM item_versions WHERE item_id = ${item.id} AND number <> ${version} AND slug = r.slug)`);
  await db.run(sql`DELETE FROM suggestions WHERE item_id = ${item.id} AND version = ${version}`);
  // Not null, which would say that an import had pruned the page.
  await db.run(sql`
    UPDATE items SET source_hash = '' WHERE document_id = ${item.id} AND source_version = ${version} AND source_hash IS NOT NULL`);
}

/** First, so that work in flight which is about to store something of them finds them gone. */
export async function eraseVersions(erasure: Erasure): Promise<void> {
  if (erasure.version === null) {
    await rememberErasedSource(erasure.item);
    await eraseLabels(erasure);
  } else await eraseTracesOfVersion(erasure);
  await db.run(sql`DELETE FROM item_versions v WHERE ${versionsOf(erasure)}`);
  await db.run(
    sql`DELETE FROM attachments WHERE document_id = ANY(${erasure.attachments.map(({ id }) => id)})`,
  );
}

/** With its redirects, links, suggestions, votes, places on shelves and rows of analyses. A note outlives it. */
export async function eraseItemRow(id: string): Promise<void> {
  await db.run(sql`UPDATE notes SET item_id = NULL WHERE item_id = ${id}`);
  for (const reference of await referencesTo('items'))
    await db.run(sql`DELETE ${rowsNaming(reference, sql`${id}`)}`);
  await db.run(sql`DELETE FROM items WHERE document_id = ${id}`);
}
