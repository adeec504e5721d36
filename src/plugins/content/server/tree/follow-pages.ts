import type { Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import type { Change } from '../items/change';
import { faceVersion, type ItemRow } from '../items/item';
import { below } from '../links/item-at';
import { dropFolders, type FolderRow, saveFolders } from './folders';
import { folderOf } from './order';

function rowAt({ collectionId, slug }: ItemRow): Promise<FolderRow | undefined> {
  return db.one(sql`
    SELECT slug, title, position, parent, of_page, arranged FROM folders WHERE collection_id = ${collectionId} AND slug = ${slug}`);
}

/** Whether a slug holds anything but this item, by a row or by the pages' own slugs. */
async function holdsOthers({ id, collectionId }: ItemRow, slug: string): Promise<boolean> {
  const found = await db.one(sql`
    SELECT FROM folders WHERE collection_id = ${collectionId} AND parent = ${slug}
    UNION ALL
    SELECT FROM items i WHERE i.collection_id = ${collectionId} AND ${below(sql`${slug}::text`)}
      AND i.deleted_at IS NULL AND i.document_id <> ${id}
      AND NOT EXISTS (SELECT FROM folders f WHERE f.collection_id = ${collectionId} AND f.slug = i.slug AND f.parent IS NOT NULL)
    LIMIT 1`);
  return found !== undefined;
}

async function dropLabel({ collectionId, slug }: ItemRow, evenOfSection: boolean): Promise<void> {
  await db.run(sql`
    UPDATE folders SET title = NULL WHERE collection_id = ${collectionId} AND slug = ${slug} AND (of_page OR ${evenOfSection})`);
}

/** The page keeps its label and its section, unless its new slug puts it in another part of the tree. */
async function carryRow(actor: Actor, row: FolderRow, after: ItemRow): Promise<void> {
  if ((await rowAt(after))?.ofPage === false) return;
  const folder = folderOf(after.slug);
  const isRehomed = folder !== '' && folder !== folderOf(row.slug) && (await holdsOthers(after, folder));
  await saveFolders(actor, after.collectionId, [
    { ...row, slug: after.slug, ...(isRehomed && { parent: null }) },
  ]);
}

async function followRename(actor: Actor, before: ItemRow, after: ItemRow): Promise<void> {
  const { collectionId } = after;
  const row = await rowAt(before);
  // A page that was written at a section's slug leaves the section as it found it.
  if (row?.ofPage === false) return;
  const section = row && { ...row, position: before.position ?? row.position, ofPage: false };
  if (after.slug.startsWith(`${before.slug}/`))
    return saveFolders(actor, collectionId, section ? [section] : []);
  if (row) await carryRow(actor, row, after);
  if (after.publishedVersion !== null) {
    await db.run(sql`
      UPDATE folders SET parent = ${after.slug}
      WHERE collection_id = ${collectionId} AND parent = ${before.slug} AND slug <> ${after.slug}`);
  }
  if (!section) return;
  if (await holdsOthers(after, before.slug))
    await saveFolders(actor, collectionId, [{ ...section, title: null }]);
  else await dropFolders(collectionId, [before.slug]);
}

/** Keeps the tree's rows in step with what is written in the hub. An import and a move set their rows themselves. */
export async function followPages(actor: Actor, changes: Change[]): Promise<void> {
  for (const { before, after, operation } of changes) {
    if (operation === 'move') continue;
    if (before ? faceVersion(after) === after.sourceVersion : operation === 'import') continue;
    if (before?.slug !== after.slug) {
      // A label that is there already is that of a page in the trash.
      await dropLabel(after, false);
      if (before?.deletedAt === null) await followRename(actor, before, after);
    }
    if (before && before.title !== after.title) await dropLabel(after, before.publishedVersion !== null);
  }
}
