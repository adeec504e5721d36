import { setImmediate } from 'node:timers/promises';
import type { Actor } from '../../../../contracts/roles';
import { db, json, sql } from '../../../../platform/db';
import { notFound } from '../../../../platform/problem';
import { readable } from '../read-filter';
import { findItem, ITEM_COLUMNS, ITEMS } from './find';
import type { PlacedItem } from './item';
import { kinOf, type Kin } from './translations';

type Found = PlacedItem & { kin?: Kin | null };

/** The look-ups of this turn of the event loop, by who asks. */
const gathering = new Map<string, { ids: Set<string>; items: Promise<Found[]> }>();

async function lookUp(actor: Actor, key: string, ids: Set<string>): Promise<Found[]> {
  await setImmediate();
  gathering.delete(key);
  // Postgres cannot see a JSON array's length, and so keeps one plan for all.
  return db.rows(
    sql`
      SELECT found.*, ${kinOf(actor, sql`found.collection_id`, sql`found.translation_key`)} AS kin
      FROM jsonb_array_elements_text(${json([...ids])}) wanted, LATERAL (
        SELECT ${ITEM_COLUMNS} FROM ${ITEMS} WHERE i.document_id = wanted AND ${readable(actor)} LIMIT 1) found`,
    { prepared: true },
  );
}

/**
 * The hub's most frequent query. Callers with the same rights who ask at the same moment share one
 * statement. It starts after each of them asked, so none gets a stale answer.
 */
export async function findPublished(actor: Actor, id: string): Promise<Found> {
  // An id that could fail the statement must not be in one with others'.
  if (db.inTransaction() || !/^\w{1,64}$/.test(id)) return findItem(actor, id, 'published');
  const key = [actor.tenantId, actor.memberId, actor.role].join(' ');
  let shared = gathering.get(key);
  if (!shared) {
    const ids = new Set<string>();
    shared = { ids, items: lookUp(actor, key, ids) };
    gathering.set(key, shared);
  }
  shared.ids.add(id);
  const item = (await shared.items).find((found) => found.id === id);
  if (!item) throw notFound('item');
  return item;
}
