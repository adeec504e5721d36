import type { Client } from 'pg';
import { OperatorError } from '../operator-error';

/** Raise this in any release that adds a file to database/sql, so that an older release never opens newer data. */
export const DATA_FORMAT = 2;

/** Null for a database that no hub has used. */
export async function storedFormat(client: Client): Promise<number | null> {
  const table = await client.query(`SELECT FROM pg_class WHERE oid = to_regclass('public.hub_format')`);
  if (table.rows.length === 0) return null;
  const { rows } = await client.query<{ format: number }>('SELECT format FROM public.hub_format');
  return rows[0]?.format ?? null;
}

export async function storeFormat(client: Client): Promise<void> {
  await client.query(`
    CREATE TABLE IF NOT EXISTS hub_format (single boolean PRIMARY KEY CHECK (single), format integer NOT NULL);
    INSERT INTO hub_format VALUES (true, ${DATA_FORMAT}) ON CONFLICT (single) DO UPDATE SET format = ${DATA_FORMAT}`);
}

export function refuseNewerFormat(format: number, what: string): void {
  if (format <= DATA_FORMAT) return;
  throw new OperatorError(
    `${what} has format ${format}, and this release reads up to format ${DATA_FORMAT}. Use a newer release. Nothing was changed.`,
  );
}
