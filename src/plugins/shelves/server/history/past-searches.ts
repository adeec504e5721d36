import type { PageQuery } from '../../../../contracts/common';
import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import type { PastSearch } from '../../../../contracts/shelves';
import { db, sql, type Sql } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import { listPage, type Page } from '../../../../platform/paging';
import { conflict, notFound } from '../../../../platform/problem';
import { effectiveSettings, tenantSetting } from '../../../access/server';

const COLUMNS = sql`id, q, count, at`;

function own(actor: Actor): Sql {
  return sql`member_id = ${actor.memberId} AND tenant_id = ${actor.tenantId}`;
}

export async function keepsHistory(actor: Actor): Promise<boolean> {
  return (await effectiveSettings(actor)).searchHistory;
}

/** Does nothing if the history is turned off. A search that was only half typed gives way to the whole. */
export function keep(actor: Actor, text: string): Promise<PastSearch | undefined> {
  const q = text.trim().replace(/\s+/g, ' ');
  return db.one(
    sql`
      WITH allowed AS (
        SELECT WHERE ${tenantSetting('searchHistory', sql`${actor.tenantId}`, actor.memberId)} = 'true'
      ), others AS (
        SELECT id, q, count, at, row_number() OVER (ORDER BY at DESC) AS place
        FROM past_searches, allowed WHERE ${own(actor)} AND q <> ${q}
      ), dropped AS (
        DELETE FROM past_searches WHERE id = ANY(ARRAY(
          SELECT id FROM others WHERE place >= ${LIMITS.pastSearches} OR (
            place = 1 AND count = 1 AND at > now() - interval '10 seconds'
            AND starts_with(${q}, q) AND NOT starts_with(${q}, q || ' '))))
      )
      INSERT INTO past_searches (id, tenant_id, member_id, q, at)
      SELECT ${newId()}, ${actor.tenantId}, ${actor.memberId}, ${q}, clock_timestamp() FROM allowed
      ON CONFLICT (member_id, tenant_id, q) DO UPDATE SET count = past_searches.count + 1, at = excluded.at
      RETURNING ${COLUMNS}`,
    { prepared: true },
  );
}

export async function addPastSearch(actor: Actor, q: string): Promise<PastSearch> {
  const kept = await keep(actor, q);
  if (!kept) throw conflict('history_off', 'Search history is turned off by the setting searchHistory.');
  return kept;
}

export function listPastSearches(actor: Actor, query: PageQuery): Promise<Page<PastSearch>> {
  return listPage(
    {
      select: COLUMNS,
      from: sql`FROM past_searches WHERE ${own(actor)}`,
      sortable: { at: sql`at`, count: sql`count`, q: sql`lower(q)` },
      defaultSort: '-at',
      unique: sql`id`,
    },
    query,
  );
}

export async function getPastSearch(actor: Actor, id: string): Promise<PastSearch> {
  const found = await db.one<PastSearch>(
    sql`SELECT ${COLUMNS} FROM past_searches WHERE ${own(actor)} AND id = ${id}`,
  );
  if (!found) throw notFound('search');
  return found;
}

export async function forgetSearch(actor: Actor, id: string): Promise<void> {
  const removed = await db.run(sql`DELETE FROM past_searches WHERE ${own(actor)} AND id = ${id}`);
  if (removed === 0) throw notFound('search');
}

export async function clearHistory(actor: Actor): Promise<void> {
  await db.run(sql`DELETE FROM past_searches WHERE ${own(actor)}`);
}
