import type { ImportOptions } from '../../../../contracts/imports';
import {
  type Change,
  NO_DRAFT,
  type PlacedItem,
  withDraftPublished,
  withNewDraft,
  withNewPublished,
} from '../../../content/server';
import type { ConvertedPage } from '../convert/conversion';
import { hasImportedDraft, isEdited, isPruned, isPutBack } from './standing';

export type Decision =
  { outcome: 'created' | 'updated' | 'unchanged'; change?: Change } | { outcome: 'skipped'; reason: string };

export const CLASH =
  'The page was edited in the hub, and that edit was kept. Import with overwrite to replace it';
const TRASHED = 'The page is in the trash. Restore it, or import with overwrite';
export const RACED = 'The page changed in the hub while the import ran. Import again';

interface Case {
  converted: ConvertedPage;
  /** Locked; or new, with no version. */
  item: PlacedItem;
  /** The content hashes that one of the item's current versions goes by. */
  hashesOf: (version: number) => string[];
}

/** A moderator's arrangement outlasts the versions that the file brings. */
function arrangement(item: PlacedItem, lastVersion: number, putsBack: boolean): Partial<PlacedItem> {
  if (putsBack) return { sourcePlace: null, placedVersion: null, orderedVersion: null };
  return {
    ...(item.sourcePlace !== null && { placedVersion: lastVersion }),
    ...(item.orderedVersion !== null && { orderedVersion: lastVersion }),
  };
}

/** What one file does to its item. */
export function decide(
  { converted, item, hashesOf }: Case,
  options: Pick<ImportOptions, 'draft' | 'overwrite'>,
): Decision {
  const { page, hash, version, attachments } = converted;
  const isNew = item.lastVersion === 0;
  const asDraft = options.draft || converted.isDraft;
  const putsBack = !asDraft && isPutBack(item, options);
  const live: PlacedItem = { ...item, deletedAt: null };

  const holds = (number: number | null): number is number =>
    number !== null &&
    !putsBack &&
    attachments.length === 0 &&
    (version
      ? hashesOf(number).includes(version.contentHash)
      : number === item.sourceVersion && hash === item.sourceHash);
  const change = (after: PlacedItem, sourceVersion: number, more?: Partial<Change>): Change => ({
    before: isNew ? null : item,
    after: { ...after, sourcePath: page.path, sourceHash: hash, sourceVersion },
    operation: 'import',
    note: `Imported from ${page.path}`,
    ...more,
  });
  const settled = (number: number): Decision => {
    if (item.deletedAt !== null)
      return { outcome: 'updated', change: change(live, number, { operation: 'restore' }) };
    const isOnRecord =
      item.sourcePath === page.path && item.sourceHash === hash && item.sourceVersion === number;
    return {
      outcome: 'unchanged',
      change: isOnRecord || item.sourcePath === null ? undefined : change(item, number),
    };
  };

  if (item.deletedAt !== null && !isPruned(item) && !options.overwrite)
    return { outcome: 'skipped', reason: TRASHED };
  if (holds(item.publishedVersion) && !hasImportedDraft(item)) return settled(item.publishedVersion);
  if (holds(item.draftVersion) && asDraft) return settled(item.draftVersion);
  if (isEdited(item) && !options.overwrite) return { outcome: 'skipped', reason: CLASH };
  if (holds(item.draftVersion))
    return { outcome: 'updated', change: change(withDraftPublished(live), item.draftVersion) };
  if (!version) return { outcome: 'skipped', reason: RACED };

  // Publishing leaves an author's open draft as it is.
  const keepsDraft = asDraft === hasImportedDraft(item);
  const base = keepsDraft ? live : { ...live, ...NO_DRAFT };
  const after = asDraft ? withNewDraft(base, item.ownerId) : withNewPublished(base);
  return {
    outcome: isNew ? 'created' : 'updated',
    change: change({ ...after, ...arrangement(item, after.lastVersion, putsBack) }, after.lastVersion, {
      added: version,
    }),
  };
}
