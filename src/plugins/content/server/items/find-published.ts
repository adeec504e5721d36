import { LRUCache } from 'lru-cache';
import type { Actor } from '../../../../contracts/roles';
import { db, eachOf, objectOf, sql, type Sql } from '../../../../platform/db';
import { notFound } from '../../../../platform/problem';
import { gathering } from '../../../../platform/turns';
import { catchUp, onNews } from '../changes/follow';
import { itemsSettled } from '../changes/settled';
import { readable } from '../read-filter';
import { OUTLINE_FIELDS, type VersionOutline, type VersionText } from '../versions/version';
import { findItem, ITEM_COLUMNS, ITEMS } from './find';
import type { PlacedItem } from './item';
import { kinOf, type Kin } from './translations';

type Found = PlacedItem & { kin?: Kin | null };
type Written = Found & Pick<VersionText, 'markdown' | 'html' | 'toc'> & { outline: VersionOutline };

const KEPT = { items: 10_000, askers: 4 };

/** By item and by who asked, what the read filter has let through since either last changed. */
const passed = new LRUCache<string, Map<string, Found>>({ max: KEPT.items });

onNews(({ changed, hasGap }) => {
  if (hasGap || changed.some(([, item]) => item === null)) passed.clear();
  for (const [, , itemId] of changed) if (itemId !== null) passed.delete(itemId);
});

function askerOf({ tenantId, memberId, role }: Actor): string {
  return `${tenantId} ${memberId} ${role}`;
}

/**
 * A look-up of items with the `columns` of each row `found`. Callers with the same rights who ask at the same moment
 * share one statement, which starts after each of them asked.
 */
function lookUp<Row extends Found>(columns: Sql): (actor: Actor, id: string) => Promise<Row> {
  const gather = gathering<string, Row[]>();
  function read(actor: Actor, ids: string[]): Promise<Row[]> {
    const wanted = eachOf(ids);
    return db.rows(
      sql`
        SELECT found.*, more.*, ${kinOf(actor, sql`found.collection_id`, sql`found.translation_key`)} AS kin
        FROM ${wanted} wanted, LATERAL (
          SELECT ${ITEM_COLUMNS} FROM ${ITEMS} WHERE i.document_id = wanted AND ${readable(actor)} LIMIT 1) found,
        LATERAL (SELECT ${columns}) more`,
      { prepared: true, overtakes: itemsSettled(sql`item_id IN (SELECT ${wanted})`) },
    );
  }
  return async (actor, id) => {
    // An id that could fail the statement must not be in one with others'.
    const rows = /^\w{1,64}$/.test(id) ? await gather(askerOf(actor), id, (ids) => read(actor, ids)) : [];
    const item = rows.find((found) => found.id === id);
    if (!item) throw notFound('item');
    return item;
  };
}

const findRow = lookUp<Found>(sql``);

/** With its text, in one statement and from no cache. Not for use inside a transaction. */
export const findWritten = lookUp<Written>(sql`
  ${objectOf('v', [...OUTLINE_FIELDS, 'contentHash'])} AS outline, v.markdown, v.html, v.toc
  FROM item_versions v WHERE v.item_id = found.id AND v.number = found.published_version LIMIT 1`);

/** The hub's most frequent query. An earlier answer serves only once the log of changes shows that it still holds. */
export async function findPublished(actor: Actor, id: string): Promise<Readonly<Found>> {
  if (db.inTransaction()) return findItem(actor, id, 'published');
  const key = askerOf(actor);
  if (passed.get(id)?.has(key)) {
    await catchUp();
    const known = passed.get(id)?.get(key);
    if (known) return known;
  }
  // In place before the look-up, so that news which comes in meanwhile takes it out.
  const askers = passed.get(id) ?? new Map<string, Found>();
  passed.set(id, askers);
  const item = await findRow(actor, id);
  if (askers.size === KEPT.askers) askers.clear();
  askers.set(key, item);
  return item;
}
