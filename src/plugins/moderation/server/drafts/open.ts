import type { Item } from '../../../../contracts/items';
import type { DraftEdit } from '../../../../contracts/moderation';
import type { Actor } from '../../../../contracts/roles';
import { db } from '../../../../platform/db';
import {
  commitChange,
  faceVersion,
  findItem,
  isModerator,
  isOwner,
  lockItem,
  prepareEdit,
  presentItem,
  withNewDraft,
  type PlacedItem,
} from '../../../content/server';
import { checkDraftOpenable, checkVersion } from '../policy';

export function withDraftOpened(actor: Actor, item: PlacedItem): PlacedItem {
  return withNewDraft(item, actor.memberId, !isModerator(actor) && !isOwner(actor, item));
}

export async function openDraft(
  actor: Actor,
  id: string,
  { snapshot, note, version }: DraftEdit,
): Promise<Item> {
  const seen = await findItem(actor, id, 'any');
  checkDraftOpenable(actor, seen);
  checkVersion(version, seen.publishedVersion);
  const added = await prepareEdit(actor, seen, faceVersion(seen), snapshot);
  const opened = await db.transaction(async () => {
    const item = await lockItem(actor, id);
    checkDraftOpenable(actor, item);
    checkVersion(faceVersion(seen), item.publishedVersion);
    return commitChange(actor, {
      before: item,
      after: withDraftOpened(actor, item),
      added,
      operation: 'open-draft',
      note,
    });
  });
  return presentItem(actor, opened, 'draft');
}
