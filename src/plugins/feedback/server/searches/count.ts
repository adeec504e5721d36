import { LIMITS } from '../../../../contracts/limits';
import { db, sql } from '../../../../platform/db';
import { log } from '../../../../platform/log';
import { normaliseQuery } from './normalise';

type Counts = Map<string, { count: number; missed: number }>;

export const TODAY = sql`(now() AT TIME ZONE 'UTC')::date`;

/** A write for each search would cost as much as the search. So another process's report may lag by this much. */
const GATHER_MS = 1000;

const unsaved = new Map<string, Counts>();
let timer: NodeJS.Timeout | undefined;
let saving = Promise.resolve();

/** Rows are written in one order, so that two processes cannot deadlock. */
async function add(tenantId: string, counts: Counts): Promise<void> {
  const values = [...counts.values()];
  const ofToday = sql`FROM search_counts s WHERE s.tenant_id = ${tenantId} AND s.day = ${TODAY}`;
  await db.run(sql`
    WITH given AS (
      SELECT g.*, EXISTS (SELECT ${ofToday} AND s.query = g.query) AS known
      FROM unnest(${[...counts.keys()]}::text[], ${values.map(({ count }) => count)}::int[],
        ${values.map(({ missed }) => missed)}::int[]) AS g (query, count, missed))
    INSERT INTO search_counts AS kept (tenant_id, day, query, count, missed)
    SELECT ${tenantId}::text, ${TODAY}, query, count, missed
    FROM (SELECT *, row_number() OVER (PARTITION BY known ORDER BY count DESC) AS place FROM given) ranked
    WHERE known OR place + (SELECT count(*) ${ofToday}) <= ${LIMITS.countedQueriesPerDay}
    ORDER BY query
    ON CONFLICT (tenant_id, day, query)
      DO UPDATE SET count = kept.count + excluded.count, missed = kept.missed + excluded.missed`);
}

async function saveUnsaved(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const taken = [...unsaved];
  unsaved.clear();
  for (const [tenantId, counts] of taken) {
    try {
      await add(tenantId, counts);
    } catch (error) {
      log.warn({ err: error }, 'Searches could not be counted');
    }
  }
}

/** Resolves once all that this process has counted is written. Never rejects. */
export function saveCounts(): Promise<void> {
  return (saving = saving.then(saveUnsaved));
}

/** Counts in memory and writes behind, so that a search neither waits for the write nor fails with it. */
export function countQuery(tenantId: string, text: string, found: boolean): void {
  const query = normaliseQuery(text);
  if (query === '') return;
  const counts: Counts = unsaved.get(tenantId) ?? (new Map() as Counts);
  if (counts.size >= LIMITS.countedQueriesPerDay && !counts.has(query)) return;
  const { count, missed } = counts.get(query) ?? { count: 0, missed: 0 };
  unsaved.set(tenantId, counts.set(query, { count: count + 1, missed: missed + Number(!found) }));
  timer ??= setTimeout(() => void saveCounts(), GATHER_MS).unref();
}
