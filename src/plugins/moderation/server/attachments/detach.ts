import type { Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { forbidden } from '../../../../platform/problem';
import {
  commitChange,
  findAttachment,
  isModerator,
  lockItem,
  type AttachmentRow,
  type PlacedItem,
} from '../../../content/server';
import { checkDraftEditable } from '../policy';

function checkRemovable(actor: Actor, item: PlacedItem, attachment: AttachmentRow): void {
  if (isModerator(actor)) return;
  if (attachment.publishedAt !== null)
    throw forbidden('Only a moderator can remove an attachment that is live.');
  if (attachment.version >= (item.draftFrom ?? Infinity)) checkDraftEditable(actor, item);
}

/** The bytes are kept, so that a moderator can bring the attachment back. */
export function setAttachmentDeleted(actor: Actor, id: string, deleted: boolean): Promise<void> {
  return db.transaction(async () => {
    const item = await lockItem(actor, (await findAttachment(actor, id, true)).itemId);
    const attachment = await findAttachment(actor, id, true);
    checkRemovable(actor, item, attachment);
    if ((attachment.deletedAt !== null) === deleted) return;
    await db.run(
      sql`UPDATE attachments SET deleted_at = CASE WHEN ${deleted} THEN now() END WHERE document_id = ${id}`,
    );
    await commitChange(actor, {
      before: item,
      after: item,
      operation: deleted ? 'detach' : 'restore-attachment',
      details: { attachment: { id, name: attachment.name } },
    });
  });
}
