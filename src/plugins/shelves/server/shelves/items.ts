import type { PageQuery } from '../../../../contracts/common';
import type { ItemSummary } from '../../../../contracts/items';
import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import type { Page } from '../../../../platform/paging';
import { conflict, notFound, Problem } from '../../../../platform/problem';
import { listItems, readable } from '../../../content/server';
import { changingShelf } from './commands';
import { findShelf } from './queries';
import { onShelves } from './visible';

export async function listShelfItems(actor: Actor, id: string, query: PageQuery): Promise<Page<ItemSummary>> {
  return listItems(actor, { ...query, where: onShelves([await findShelf(actor, id)]) }, 'title');
}

export function addShelfItems(actor: Actor, id: string, itemIds: string[]): Promise<void> {
  return changingShelf(actor, id, 'edit', async () => {
    const missingIds = await db.column<string>(sql`
      SELECT unnest(${itemIds}::text[])
      EXCEPT SELECT i.document_id FROM items i WHERE i.document_id = ANY(${itemIds}) AND ${readable(actor)}`);
    if (missingIds.length > 0) {
      throw new Problem(404, 'not_found', 'No such published item, so nothing was added.', {
        fields: { missingIds },
      });
    }
    await db.run(sql`
      INSERT INTO shelf_items (tenant_id, shelf_id, item_id)
      SELECT ${actor.tenantId}, ${id}, unnest(${itemIds}::text[]) ON CONFLICT DO NOTHING`);
    const [held = 0] = await db.column<number>(sql`SELECT count(*) FROM shelf_items WHERE shelf_id = ${id}`);
    if (held > LIMITS.itemsPerShelf) {
      throw conflict(
        'shelf_full',
        `A shelf holds at most ${LIMITS.itemsPerShelf} items, so nothing was added.`,
      );
    }
  });
}

export function removeShelfItem(actor: Actor, id: string, itemId: string): Promise<void> {
  return changingShelf(actor, id, 'edit', async () => {
    const removed = await db.run(sql`DELETE FROM shelf_items WHERE shelf_id = ${id} AND item_id = ${itemId}`);
    if (removed === 0) throw notFound('item on this shelf');
  });
}
