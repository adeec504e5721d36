import type { ImportOptions } from '../../../../contracts/imports';
import type { Actor } from '../../../../contracts/roles';
import { columnsOf, db, sql } from '../../../../platform/db';
import { type ItemRow, readable } from '../../../content/server';
import type { KnownItem } from '../plan/plan';

const KEYS = [
  'collectionId',
  'slug',
  'sourcePlace',
  'orderedVersion',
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

/** The collection's items, and those that were imported into it and then moved to another. */
export async function loadStandings(actor: Actor, collectionId: string): Promise<Standing[]> {
  const items = await db.rows<Standing>(sql`
    SELECT i.document_id AS id, ${columnsOf('i', KEYS)} FROM items i
    WHERE (i.collection_id = ${collectionId} OR i.source_place IS NOT NULL AND i.source_place ->> 'collectionId' = ${collectionId})
      AND ${readable(actor, 'any', 'with')} ORDER BY i.id`);
  // One that was moved here belongs to another folder, so no file of this one is its own, or is gone.
  return items.map((item) => (cameFromElsewhere(item, collectionId) ? { ...item, sourcePath: null } : item));
}

function cameFromElsewhere({ sourcePlace }: Standing, collectionId: string): boolean {
  return sourcePlace !== null && sourcePlace.collectionId !== collectionId;
}

/** Overwriting puts a page back where its file has it; but never into another collection, which others can read. */
export function isPutBack(item: Standing, options: Pick<ImportOptions, 'draft' | 'overwrite'>): boolean {
  if (!options.overwrite || options.draft) return false;
  return item.sourcePlace
    ? item.sourcePlace.collectionId === item.collectionId
    : item.orderedVersion !== null;
}

/** As the plan sees an item. */
export function knownItem(item: Standing, collectionId: string, options: ImportOptions): KnownItem {
  const { id, slug, sourcePath, sourcePlace } = item;
  const stays = sourcePlace !== null && !isPutBack(item, options);
  return {
    id,
    slug,
    sourcePath,
    deleted: item.deletedAt !== null,
    movable: !stays && !options.draft && (options.overwrite || !isEdited(item)),
    ...(stays &&
      !cameFromElsewhere(item, collectionId) && {
        moved: { from: sourcePlace.slug, away: item.collectionId !== collectionId },
      }),
  };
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
