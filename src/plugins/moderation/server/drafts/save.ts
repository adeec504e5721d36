import type { Item } from '../../../../contracts/items';
import type { DraftEdit } from '../../../../contracts/moderation';
import type { Actor } from '../../../../contracts/roles';
import { db } from '../../../../platform/db';
import { Problem } from '../../../../platform/problem';
import {
  commitChange,
  findItem,
  lockItem,
  prepareEdit,
  presentItem,
  withNewDraft,
} from '../../../content/server';
import { checkDraftEditable, checkVersion } from '../policy';

/** Checked twice: before the slow rendering, and again under the lock. */
export async function saveDraft(
  actor: Actor,
  id: string,
  { snapshot, note, version }: DraftEdit,
): Promise<Item> {
  const seen = await findItem(actor, id, 'any');
  checkDraftEditable(actor, seen);
  if (version === undefined) {
    throw new Problem(
      428,
      'version_required',
      'Name the version that this edit is based on, in If-Match or as version.',
    );
  }
  checkVersion(version, seen.draftVersion);
  const added = await prepareEdit(actor, seen, version, snapshot);
  const saved = await db.transaction(async () => {
    const item = await lockItem(actor, id);
    checkDraftEditable(actor, item);
    checkVersion(version, item.draftVersion);
    return commitChange(actor, {
      before: item,
      after: withNewDraft(item, actor.memberId),
      added,
      operation: 'save',
      note,
    });
  });
  return presentItem(actor, saved, 'draft');
}
