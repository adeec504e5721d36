import { SET_STATUS, type DraftState, type LiveSet } from '../../../contracts/items';
import type { Actor } from '../../../contracts/roles';
import type { RestoreOptions } from '../../../contracts/trash';
import { db } from '../../../platform/db';
import { conflict } from '../../../platform/problem';
import { commitChange, lockItem, unchanged, withDraftPublished, type PlacedItem } from '../../content/server';

/** Nothing of it stays live. Its open draft, or else its published version, takes the state. */
function asDraft(item: PlacedItem, draftState: DraftState): PlacedItem {
  const { publishedVersion: version, ownerId } = item;
  return {
    ...item,
    ...(item.draftState === null && { draftVersion: version, draftFrom: version, draftOwnerId: ownerId }),
    draftState,
    draftBase: null,
    publishedVersion: null,
    archived: false,
    publishAt: null,
    submittedAt: draftState === 'draft' ? item.submittedAt : new Date().toISOString(),
  };
}

function movedTo(item: PlacedItem, set: LiveSet): PlacedItem {
  const status = SET_STATUS[set];
  if (status !== 'published' && status !== 'archived') return asDraft(item, status);
  if (item.publishedVersion !== null) return { ...item, archived: status === 'archived' };
  if (status === 'archived')
    throw conflict('wrong_state', 'An item that was never published cannot be archived.');
  return withDraftPublished(item);
}

/** If another item has taken its slug meanwhile, it comes back under a numbered one. */
export function restoreItem(
  actor: Actor,
  id: string,
  call: RestoreOptions & { strict: boolean },
): Promise<void> {
  return db.transaction(async () => {
    const item = await lockItem(actor, id, 'with');
    if (item.deletedAt === null) return unchanged(call.strict, 'The item is not in the trash.');
    const after = { ...(call.targetSet ? movedTo(item, call.targetSet) : item), deletedAt: null };
    await commitChange(actor, { before: item, after, operation: 'restore', note: call.note });
  });
}
