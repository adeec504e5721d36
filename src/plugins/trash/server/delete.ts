import type { Actor } from '../../../contracts/roles';
import type { DeleteOptions } from '../../../contracts/trash';
import { db } from '../../../platform/db';
import { commitChange, lockItem, unchanged } from '../../content/server';

/** The read filter does the rest: the item leaves every list, search, link and attachment address. */
export function deleteItem(
  actor: Actor,
  id: string,
  call: DeleteOptions & { strict: boolean },
): Promise<void> {
  return db.transaction(async () => {
    const item = await lockItem(actor, id, 'with');
    if (item.deletedAt !== null) return unchanged(call.strict, 'The item is already in the trash.');
    const after = { ...item, deletedAt: new Date().toISOString() };
    await commitChange(actor, { before: item, after, operation: 'delete', note: call.note ?? call.reason });
  });
}
