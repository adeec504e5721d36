import { db, sql } from '../db';
import { secret } from '../secrets';
import type { Allowance } from './counter';

export interface Count {
  key: string;
  used: number;
  leftMs: number;
}

const LEFT_MS = sql`(extract(epoch FROM ends_at - now()) * 1000)::int AS left_ms`;
const IS_OVER = sql`r.ends_at <= now()`;

export function storedKey({ what, uses }: Allowance, key: string): string {
  return secret(`rate ${what} ${uses} ${key}`).slice(0, 32);
}

/** Adds to each key's count, and gives the new ones. A key that has reached `ceiling` is left as it is, and out. */
export function addUses(
  added: ReadonlyMap<string, number>,
  seconds: number,
  ceiling = 2 ** 30,
): Promise<Count[]> {
  // In the order of the keys, or two processes could deadlock.
  return db.rows(sql`
    INSERT INTO hub_rate_limits AS r
    SELECT key, used, now() + make_interval(secs => ${seconds})
    FROM unnest(${[...added.keys()]}::text[], ${[...added.values()]}::int[]) added(key, used) ORDER BY key
    ON CONFLICT (key) DO UPDATE SET
      used = excluded.used + CASE WHEN ${IS_OVER} THEN 0 ELSE r.used END,
      ends_at = CASE WHEN ${IS_OVER} THEN excluded.ends_at ELSE r.ends_at END
    WHERE ${IS_OVER} OR r.used < ${ceiling}::bigint
    RETURNING key, used, ${LEFT_MS}`);
}

export async function timeLeft(key: string): Promise<number> {
  return (await db.column<number>(sql`SELECT ${LEFT_MS} FROM hub_rate_limits WHERE key = ${key}`))[0] ?? 0;
}

export async function removeUse(key: string): Promise<void> {
  await db.run(sql`UPDATE hub_rate_limits SET used = used - 1 WHERE key = ${key} AND used > 0`);
}

export async function sweepCounts(): Promise<void> {
  await db.run(sql`
    DELETE FROM hub_rate_limits WHERE key IN (SELECT key FROM hub_rate_limits r WHERE ${IS_OVER} FOR UPDATE SKIP LOCKED)`);
}
