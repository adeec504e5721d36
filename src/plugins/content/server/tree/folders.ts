import type { Actor } from '../../../../contracts/roles';
import { db, json, sql } from '../../../../platform/db';

/** A title or a place in the tree for a page, a folder or a section. Null leaves it to the page or the slug. */
export interface Folder {
  slug: string;
  title: string | null;
  position: number | null;
  /** The slug of the place that holds it, or empty for the top. Null leaves that to its own slug. */
  parent?: string | null;
}

export interface FolderRow extends Required<Folder> {
  /** Its title is a page's label, and shows only while that page does. */
  ofPage: boolean;
  /** A moderator made it so, and an import leaves it alone. */
  arranged: boolean;
}

export function listFolders(collectionId: string): Promise<FolderRow[]> {
  return db.rows(
    sql`SELECT slug, title, position, parent, of_page, arranged FROM folders WHERE collection_id = ${collectionId} ORDER BY slug`,
  );
}

/** Adds or replaces these rows, and leaves the others. */
export async function saveFolders(actor: Actor, collectionId: string, rows: FolderRow[]): Promise<void> {
  if (rows.length === 0) return;
  await db.run(sql`
    INSERT INTO folders (tenant_id, collection_id, slug, title, position, parent, of_page, arranged)
    SELECT DISTINCT ON (f.slug) ${actor.tenantId}, ${collectionId}, f.*
    FROM jsonb_to_recordset(${json(rows)}) f (slug text, title text, position float8, parent text, "ofPage" boolean, arranged boolean)
    ON CONFLICT (collection_id, slug) DO UPDATE
      SET title = EXCLUDED.title, position = EXCLUDED.position, parent = EXCLUDED.parent, of_page = EXCLUDED.of_page,
        arranged = EXCLUDED.arranged`);
}

export async function dropFolders(collectionId: string, slugs: string[]): Promise<void> {
  if (slugs.length === 0) return;
  await db.run(sql`DELETE FROM folders WHERE collection_id = ${collectionId} AND slug = ANY(${slugs})`);
}

/** The slugs whose rows bear on where these stand: their own, and those of every folder and section above them. */
export function placesAbove(slugs: string[], rows: Folder[]): Set<string> {
  const parents = new Map(rows.map(({ slug, parent }) => [slug, parent]));
  const places = new Set(slugs);
  // A set's iterator takes in what is added meanwhile, and each slug only once.
  for (const slug of places) {
    for (const above of [parents.get(slug), slug.slice(0, Math.max(0, slug.lastIndexOf('/')))])
      if (above) places.add(above);
  }
  return places;
}
