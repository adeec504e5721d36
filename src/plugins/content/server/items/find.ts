import type { Actor } from '../../../../contracts/roles';
import { columnsOf, db, sql, type QueryOptions, type Sql } from '../../../../platform/db';
import { notFound } from '../../../../platform/problem';
import { readable, type Aspect, type Trash } from '../read-filter';
import { CHANGING_KEYS, type PlacedItem } from './item';

export const ITEM_COLUMNS = sql`
  i.document_id AS id, ${columnsOf('i', ['tenantId', 'createdAt', ...CHANGING_KEYS])},
  c.slug AS collection_slug, c.language AS collection_language, c.open_contributions`;

/** A LEFT JOIN, which Postgres drops from a query that does not use it. */
export const ITEMS = sql`items i LEFT JOIN collections c ON c.document_id = i.collection_id`;

export async function findItem(
  actor: Actor,
  id: string,
  aspect: Aspect,
  trash: Trash = 'without',
): Promise<PlacedItem> {
  const item = await db.one<PlacedItem>(
    sql`SELECT ${ITEM_COLUMNS} FROM ${ITEMS} WHERE i.document_id = ${id} AND ${readable(actor, aspect, trash)}`,
    { prepared: true },
  );
  if (!item) throw notFound('item');
  return item;
}

/** The items that match `condition` on alias `i`, of which the actor may see some version. */
export function findItems(actor: Actor, condition: Sql, trash: Trash = 'without'): Promise<PlacedItem[]> {
  return db.rows(
    sql`SELECT ${ITEM_COLUMNS} FROM ${ITEMS} WHERE (${condition}) AND ${readable(actor, 'any', trash)}`,
  );
}

/** As `findItems`, and holds their rows until the transaction ends. */
export function lockItems(
  actor: Actor,
  condition: Sql,
  trash: Trash = 'without',
  options?: QueryOptions,
): Promise<PlacedItem[]> {
  if (!db.inTransaction()) throw new Error('Items can only be locked inside a transaction.');
  return db.rows(
    sql`
    SELECT ${ITEM_COLUMNS} FROM ${ITEMS} WHERE (${condition}) AND ${readable(actor, 'any', trash)}
    ORDER BY i.id FOR NO KEY UPDATE OF i`,
    options,
  );
}

export async function lockItem(actor: Actor, id: string, trash: Trash = 'without'): Promise<PlacedItem> {
  const [item] = await lockItems(actor, sql`i.document_id = ${id}`, trash, { prepared: true });
  if (!item) throw notFound('item');
  return item;
}
