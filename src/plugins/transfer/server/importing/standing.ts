import type { Actor } from '../../../../contracts/roles';
import { columnsOf, db, sql } from '../../../../platform/db';
import { type ItemRow, readable } from '../../../content/server';

const KEYS = [
  'slug',
  'sourcePath',
  'sourceHash',
  'sourceVersion',
  'publishedVersion',
  'draftVersion',
  'draftState',
  'draftBase',
  'deletedAt',
] as const;

/** How an item stands to the file that it came from. */
export type Standing = Pick<ItemRow, 'id' | (typeof KEYS)[number]>;

export function loadStandings(actor: Actor, collectionId: string): Promise<Standing[]> {
  return db.rows(sql`
    SELECT i.document_id AS id, ${columnsOf('i', KEYS)} FROM items i
    WHERE i.collection_id = ${collectionId} AND ${readable(actor, 'any', 'with')} ORDER BY i.id`);
}

/** The open draft is an import's, and nobody has taken it further. */
export function hasImportedDraft(item: Standing): boolean {
  return item.draftState === 'draft' && item.draftVersion === item.sourceVersion;
}

/** Whether a file would replace, or overtake, something that was written in the hub. */
export function isEdited(item: Standing): boolean {
  if (hasImportedDraft(item)) return item.publishedVersion !== item.draftBase;
  return item.draftVersion !== null || (item.publishedVersion ?? 0) > (item.sourceVersion ?? 0);
}

/** An import that trashes an item forgets its hash. One that a person trashed keeps it. */
export function isPruned(item: Standing): boolean {
  return item.deletedAt !== null && item.sourceHash === null;
}

/** The hash of the imported file, while the version that it became is still in use. */
export function currentHash(item: Standing): string | null {
  return [item.publishedVersion, item.draftVersion].includes(item.sourceVersion) ? item.sourceHash : null;
}
