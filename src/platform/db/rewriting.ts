import { db, sql } from './index';

/** A transaction in which the append-only tables let their rows be changed and deleted. */
export function rewriting<T>(work: () => Promise<T>): Promise<T> {
  return db.transaction(async () => {
    await db.run(sql`SELECT set_config('techdocs.rewriting', 'on', true)`);
    return work();
  });
}
