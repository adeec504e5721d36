import type { Actor } from '../../../../contracts/roles';
import type { NewShelf, Shelf, ShelfChange } from '../../../../contracts/shelves';
import { db, sql } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import { authorize, type ShelfAction } from './policy';
import { findShelf, getShelf, type ShelfRow } from './queries';

/** Runs `change` on the locked shelf, if the actor may take the action. */
export function changingShelf<T>(
  actor: Actor,
  id: string,
  action: ShelfAction,
  change: (shelf: ShelfRow) => Promise<T>,
): Promise<T> {
  return db.transaction(async () => {
    await db.run(
      sql`UPDATE shelves SET updated_at = now() WHERE tenant_id = ${actor.tenantId} AND id = ${id}`,
    );
    const shelf = await findShelf(actor, id);
    authorize(actor, shelf, action);
    return change(shelf);
  });
}

export async function createShelf(actor: Actor, fields: NewShelf): Promise<Shelf> {
  const { name, description = '', visibility = 'private' } = fields;
  const id = newId();
  await db.run(sql`
    INSERT INTO shelves (id, tenant_id, owner_id, name, description, visibility)
    VALUES (${id}, ${actor.tenantId}, ${actor.memberId}, ${name}, ${description}, ${visibility})`);
  return getShelf(actor, id);
}

export function updateShelf(actor: Actor, id: string, change: ShelfChange): Promise<Shelf> {
  return changingShelf(actor, id, 'edit', async (shelf) => {
    const { name, description, visibility } = { ...shelf, ...change };
    if (visibility !== shelf.visibility) authorize(actor, shelf, 'share');
    await db.run(sql`
      UPDATE shelves SET name = ${name}, description = ${description}, visibility = ${visibility} WHERE id = ${id}`);
    return getShelf(actor, id);
  });
}

export function deleteShelf(actor: Actor, id: string): Promise<void> {
  return changingShelf(actor, id, 'delete', async () => {
    await db.run(sql`DELETE FROM shelves WHERE id = ${id}`);
  });
}
