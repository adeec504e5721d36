import type { Actor } from '../../../../contracts/roles';
import { db } from '../../../../platform/db';
import { commitChange, lockItem, NO_DRAFT, seesDraft, unchanged } from '../../../content/server';
import { checkContributor, checkDraftEditable, checkVersion } from '../policy';
import type { StepCall } from '../step';

/** The draft's versions stay in the history. An item with nothing else goes to the trash, draft and all. */
export function discardDraft(actor: Actor, id: string, { strict, note, version }: StepCall): Promise<void> {
  return db.transaction(async () => {
    const item = await lockItem(actor, id);
    checkContributor(actor, item);
    if (!seesDraft(actor, item)) return unchanged(strict, 'The item has no open draft.');
    checkDraftEditable(actor, item);
    checkVersion(version, item.draftVersion);
    const after = {
      ...item,
      ...(item.publishedVersion === null ? { deletedAt: new Date().toISOString() } : NO_DRAFT),
    };
    await commitChange(actor, { before: item, after, operation: 'discard', note });
  });
}
