import type { Actor } from '../../../contracts/roles';
import type { DeleteOptions } from '../../../contracts/trash';
import { db, sql } from '../../../platform/db';
import { conflict } from '../../../platform/problem';
import { commitChange, findVersion, lockItem, unchanged, type VersionRef } from '../../content/server';

export function setVersionDeleted(
  actor: Actor,
  { itemId, number }: VersionRef,
  deleted: boolean,
  call: DeleteOptions & { strict: boolean },
): Promise<void> {
  return db.transaction(async () => {
    const item = await lockItem(actor, itemId, 'with');
    const { deletedAt } = await findVersion(actor, item, number);
    if ((deletedAt !== null) === deleted) {
      return unchanged(call.strict, `Version ${number} is ${deleted ? 'already' : 'not'} in the trash.`);
    }
    if (number === item.publishedVersion || number === item.draftVersion) {
      const role = number === item.publishedVersion ? 'published one' : 'open draft';
      throw conflict('version_in_use', `Version ${number} is the ${role}, so it cannot be deleted.`);
    }
    await db.run(sql`
      UPDATE item_versions SET deleted_at = CASE WHEN ${deleted} THEN now() END WHERE item_id = ${itemId} AND number = ${number}`);
    await commitChange(actor, {
      before: item,
      after: item,
      operation: deleted ? 'delete-version' : 'restore-version',
      note: call.note ?? call.reason,
      details: { affectedVersion: number },
    });
  });
}
