import type { Actor } from '../../../../contracts/roles';
import { db, json, sql } from '../../../../platform/db';

/** A title or a place for a folder of the tree. Null leaves it to the folder's name. */
export interface Folder {
  slug: string;
  title: string | null;
  position: number | null;
  /** The slug of the place that holds it, or empty for the top. Null leaves that to its own slug. */
  parent?: string | null;
}

export function listFolders(collectionId: string): Promise<Folder[]> {
  return db.rows(
    sql`SELECT slug, title, position FROM folders WHERE collection_id = ${collectionId} ORDER BY slug`,
  );
}

/** Adds or replaces these folders, and leaves the others. */
export async function saveFolders(actor: Actor, collectionId: string, folders: Folder[]): Promise<void> {
  await db.run(sql`
    INSERT INTO folders (tenant_id, collection_id, slug, title, position)
    SELECT DISTINCT ON (f.slug) ${actor.tenantId}, ${collectionId}, f.*
    FROM jsonb_to_recordset(${json(folders)}) f (slug text, title text, position float8)
    ON CONFLICT (collection_id, slug) DO UPDATE SET title = EXCLUDED.title, position = EXCLUDED.position`);
}
