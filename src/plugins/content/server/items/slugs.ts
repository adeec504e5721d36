import { db, sql } from '../../../../platform/db';
import { conflict } from '../../../../platform/problem';
import type { ItemRow } from './item';

/** Which item holds each of the slugs, or a numbered form of one. */
async function holders(collectionId: string, slugs: string[]): Promise<Map<string, string>> {
  const rows = await db.rows<{ id: string; slug: string }>(sql`
    SELECT near.* FROM unnest(${slugs}::text[]) wanted, LATERAL (
      SELECT document_id AS id, slug FROM items
      WHERE collection_id = ${collectionId} AND deleted_at IS NULL
        AND slug ~>=~ wanted AND slug ~<~ (wanted || '-:') OFFSET 0) near`);
  return new Map(rows.map(({ id, slug }) => [slug, id]));
}

/** Gives each item its `slug` if that is free, or else the first free one of `slug-2`, `slug-3`, … */
export async function allocateSlugs(items: ItemRow[]): Promise<void> {
  for (const collectionId of [...new Set(items.map((item) => item.collectionId))].sort()) {
    const moving = items.filter((item) => item.collectionId === collectionId);
    await db.run(sql`SELECT pg_advisory_xact_lock(hashtext(${`slugs:${collectionId}`}))`);
    const taken = await holders(
      collectionId,
      moving.map((item) => item.slug),
    );
    for (const item of moving) {
      const wanted = item.slug;
      for (let n = 2; (taken.get(item.slug) ?? item.id) !== item.id; n += 1) item.slug = `${wanted}-${n}`;
      taken.set(item.slug, item.id);
    }
  }
}

/** For a slug that an author asked for by name, which should not quietly become another. */
export async function checkSlugFree(item: ItemRow, slug: string): Promise<void> {
  const holder = (await holders(item.collectionId, [slug])).get(slug);
  if (holder !== undefined && holder !== item.id) {
    throw conflict('slug_taken', `The address "${slug}" is taken in this collection. Choose another.`);
  }
}
