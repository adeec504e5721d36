import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { Client } from 'pg';
import { OUR_RELATION, readSchema } from './schema';

/** One line of a dump: a statement, and for an INSERT its rows, each value as Postgres's text. */
export interface Step {
  sql: string;
  rows?: (string | null)[][];
}

interface Table {
  name: string;
  columns: string;
  asText: string;
  fromText: string;
}

const TABLES = `
  SELECT name, string_agg(col, ', ' ORDER BY n) AS columns,
    string_agg(col || '::text', ', ' ORDER BY n) AS "asText",
    string_agg(format('(r->>%s)::%s', n - 1, type), ', ' ORDER BY n) AS "fromText"
  FROM (
    SELECT c.oid::regclass::text AS name, quote_ident(attname) AS col, format_type(atttypid, atttypmod) AS type,
      row_number() OVER (PARTITION BY c.oid ORDER BY attnum) AS n
    FROM pg_class c JOIN pg_attribute ON attrelid = c.oid
    WHERE ${OUR_RELATION} AND relkind = 'r' AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
  ) a GROUP BY name ORDER BY name`;

const LINE_CHARACTERS = 2_000_000;
const MOST_ROWS = 1000;

async function* rowsOf(client: Client, { name, columns, asText, fromText }: Table): AsyncGenerator<string> {
  const insert = `INSERT INTO ${name} (${columns}) OVERRIDING SYSTEM VALUE SELECT ${fromText} FROM jsonb_array_elements($1::jsonb) r`;
  await client.query(
    `DECLARE dump NO SCROLL CURSOR FOR SELECT to_json(ARRAY[${asText}])::text FROM ONLY ${name}`,
  );
  for (let count = 8; ;) {
    const rows = (
      await client.query<[string]>({ text: `FETCH ${count} FROM dump`, rowMode: 'array' })
    ).rows.flat();
    if (rows.length === 0) break;
    const total = rows.reduce((sum, row) => sum + row.length, 0);
    count = Math.min(MOST_ROWS, count * 2, Math.ceil((rows.length * LINE_CHARACTERS) / total));
    while (rows.length > 0) {
      let size = 0;
      const end = rows.findIndex((row) => (size += row.length) > LINE_CHARACTERS);
      const batch = rows.splice(0, end < 0 ? rows.length : end + 1);
      yield `{"sql":${JSON.stringify(insert)},"rows":[${batch.join(',')}]}\n`;
    }
  }
  await client.query('CLOSE dump');
}

async function* steps(client: Client): AsyncGenerator<string> {
  const { beforeRows, afterRows } = await readSchema(client);
  const { rows: tables } = await client.query<Table>(TABLES);
  for (const sql of beforeRows) yield `${JSON.stringify({ sql })}\n`;
  for (const table of tables) yield* rowsOf(client, table);
  for (const sql of afterRows) yield `${JSON.stringify({ sql })}\n`;
}

/** Writes the whole database, as it is at one moment, in gzipped lines of JSON. */
export async function dumpDatabase(
  client: Client,
  file: string,
  signal: AbortSignal,
  onSnapshot: () => Promise<void>,
): Promise<void> {
  // With no search path, the catalogue spells every name in full.
  await client.query(`
    BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
    SET LOCAL search_path = ''; SET LOCAL DateStyle = ISO; SET LOCAL IntervalStyle = postgres;
    SET LOCAL extra_float_digits = 3; SET LOCAL statement_timeout = 0; SELECT 1`);
  await onSnapshot();
  await pipeline(steps(client), createGzip({ level: 3, chunkSize: 2 ** 20 }), createWriteStream(file), {
    signal,
  });
  await client.query('COMMIT');
}
