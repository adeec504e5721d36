import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Hub } from './hub';

/** Every table of every schema that holds the text in any column, whatever its case. */
export async function tablesHolding(hub: Hub, text: string): Promise<string[]> {
  const tables = await hub.query<{ name: string }>(`
    SELECT c.oid::regclass::text AS name FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
    WHERE relkind = 'r' AND nspname NOT IN ('pg_catalog', 'information_schema') ORDER BY 1`);
  const scans = tables.map(
    ({ name }) =>
      `SELECT '${name}' AS name WHERE EXISTS (SELECT FROM ${name} t WHERE strpos(lower(t::text), $1) > 0)`,
  );
  return (await hub.query<{ name: string }>(scans.join(' UNION ALL '), [text.toLowerCase()])).map(
    ({ name }) => name,
  );
}

/** The files under a folder that hold the text. */
export function filesHolding(folder: string, text: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name))
    .filter((file) => readFileSync(file).includes(text));
}
