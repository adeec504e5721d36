/** What was erased from the database must leave the memory of every process too. */
import { db, sql } from './db';
import { log } from './log';
import { repeat } from './repeat';

const CHECK_EVERY_MS = 5000;
const FAILURE = 'Erasures could not be looked for';

const caches: ((tenantId: string) => void)[] = [];
/** How many erasures each tenant had at the last look. */
const known = new Map<string, number>();

/** Any cache that can hold the words of a page says here how it is emptied. */
export function onForget(empty: (tenantId: string) => void): void {
  caches.push(empty);
}

/** Empties the caches if any process has erased something since the last call. */
export async function keepUpWithErasures(): Promise<void> {
  const tenants = await db.rows<{ tenantId: string; count: number }>(
    sql`SELECT tenant_id, count(*) FROM hub_erasures GROUP BY 1`,
    { prepared: true },
  );
  for (const { tenantId, count } of tenants) {
    if (count !== known.get(tenantId)) for (const empty of caches) empty(tenantId);
    known.set(tenantId, count);
  }
}

function look(): void {
  keepUpWithErasures().catch((err: unknown) => log.debug({ err }, FAILURE));
}

/** Call it in the transaction that erases. */
export async function forgetEverywhere(tenantId: string): Promise<void> {
  await db.run(sql`INSERT INTO hub_erasures (tenant_id) VALUES (${tenantId})`);
  db.afterCommit(look);
}

/** It gives a function that stops it. */
export async function watchErasures(): Promise<() => void> {
  await keepUpWithErasures();
  return repeat({ everyMs: CHECK_EVERY_MS, failure: FAILURE }, keepUpWithErasures);
}
