import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { APP_ROOT } from '../data-folder';
import { db, sql, withConnection } from './index';

const FOLDER = path.join(APP_ROOT, 'database', 'sql');

/** Applies the SQL files that this database has not seen, in order, each in a transaction. */
export async function migrate(): Promise<void> {
  await db.run(sql`
    CREATE TABLE IF NOT EXISTS hub_migrations (
      name text PRIMARY KEY,
      applied_at timestamptz NOT NULL DEFAULT now()
    )`);
  const applied = new Set(await db.column<string>(sql`SELECT name FROM hub_migrations`));
  const pending = (await readdir(FOLDER)).filter((name) => name.endsWith('.sql') && !applied.has(name));
  for (const name of pending.sort()) {
    const script = await readFile(path.join(FOLDER, name), 'utf8');
    await db.transaction(async () => {
      const claimed = await db.run(sql`INSERT INTO hub_migrations VALUES (${name}) ON CONFLICT DO NOTHING`);
      if (claimed > 0) await withConnection((connection) => connection.query(script));
    });
  }
}
