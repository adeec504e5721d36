import { setImmediate } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import type { Actor } from '../../../../contracts/roles';
import { db, json, sql } from '../../../../platform/db';
import { notFound } from '../../../../platform/problem';
import { catchUp, onNews } from '../changes/follow';
import { itemsSettled } from '../changes/settled';
import { readable } from '../read-filter';
import { findItem, ITEM_COLUMNS, ITEMS } from './find';
import type { PlacedItem } from './item';
import { kinOf, type Kin } from './translations';

type Found = PlacedItem & { kin?: Kin | null };

const KEPT = { items: 10_000, askers: 4 };

/** By item and by who asked, what the read filter has let through since either last changed. */
const passed = new LRUCache<string, Map<string, Found>>({ max: KEPT.items });

onNews(({ changed, hasGap }) => {
  if (hasGap || changed.some(([, item]) => item === null)) passed.clear();
  for (const [, , itemId] of changed) if (itemId !== null) passed.delete(itemId);
});

/** The look-ups of this turn of the event loop, by who asks. */
const gathering = new Map<string, { ids: Set<string>; items: Promise<Found[]> }>();

async function lookUp(actor: Actor, key: string, ids: Set<string>): Promise<Found[]> {
  await setImmediate();
  gathering.delete(key);
  // Postgres cannot see a JSON array's length, and so keeps one plan for all.
  const wanted = sql`jsonb_array_elements_text(${json([...ids])})`;
  return db.rows(
    sql`
      SELECT found.*, ${kinOf(actor, sql`found.collection_id`, sql`found.translation_key`)} AS kin
      FROM ${wanted} wanted, LATERAL (
        SELECT ${ITEM_COLUMNS} FROM ${ITEMS} WHERE i.document_id = wanted AND ${readable(actor)} LIMIT 1) found`,
    { prepared: true, overtakes: itemsSettled(sql`item_id IN (SELECT ${wanted})`) },
  );
}

/** Callers with the same rights who ask at the same moment share one statement, which starts after each of them asked. */
async function ask(actor: Actor, key: string, id: string): Promise<Found> {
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

/** The hub's most frequent query. An earlier answer serves only once the log of changes shows that it still holds. */
export async function findPublished(actor: Actor, id: string): Promise<Readonly<Found>> {
  // An id that could fail the statement must not be in one with others'.
  if (db.inTransaction() || !/^\w{1,64}$/.test(id)) return findItem(actor, id, 'published');
  const key = [actor.tenantId, actor.memberId, actor.role].join(' ');
  if (passed.get(id)?.has(key)) {
    await catchUp();
    const known = passed.get(id)?.get(key);
    if (known) return known;
  }
  // In place before the look-up, so that news which comes in meanwhile takes it out.
  const askers = passed.get(id) ?? new Map<string, Found>();
  passed.set(id, askers);
  const item = await ask(actor, key, id);
  if (askers.size === KEPT.askers) askers.clear();
  askers.set(key, item);
  return item;
}
