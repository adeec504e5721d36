import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { APP_ROOT } from '../data-folder';
import { db, sql, withConnection } from './index';

const FOLDER = path.join(APP_ROOT, 'database', 'sql');

export interface Migration {
  name: string;
  script: string;
  isApplied: boolean;
}

/** Every SQL file, in order. It changes nothing. */
export async function readMigrations(): Promise<Migration[]> {
  const isKept = await db.one(sql`SELECT WHERE to_regclass('hub_migrations') IS NOT NULL`);
  const applied = new Set(isKept ? await db.column<string>(sql`SELECT name FROM hub_migrations`) : []);
  const names = (await readdir(FOLDER)).filter((name) => name.endsWith('.sql')).sort();
  return Promise.all(
    names.map(async (name) => ({
      name,
      script: await readFile(path.join(FOLDER, name), 'utf8'),
      isApplied: applied.has(name),
    })),
  );
}

/** The tables and views that these files make. */
export function tablesOf(migrations: Migration[]): string[] {
  const made = /^CREATE (?:(?:UNLOGGED )?TABLE IF NOT EXISTS|OR REPLACE VIEW) (\w+)/gm;
  return [
    ...new Set(migrations.flatMap(({ script }) => [...script.matchAll(made)].map(([, name = '']) => name))),
  ];
}

/** Applies the SQL files that this database has not seen, in order, each in a transaction. */
export async function migrate(): Promise<void> {
  await db.run(sql`
    CREATE TABLE IF NOT EXISTS hub_migrations (
      name text PRIMARY KEY,
      applied_at timestamptz NOT NULL DEFAULT now()
    )`);
  for (const { name, script, isApplied } of await readMigrations()) {
    if (isApplied) continue;
    await db.transaction(async () => {
      const claimed = await db.run(sql`INSERT INTO hub_migrations VALUES (${name}) ON CONFLICT DO NOTHING`);
      if (claimed > 0) await withConnection((connection) => connection.query(script));
    });
  }
}
