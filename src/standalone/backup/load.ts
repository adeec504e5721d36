import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import type { Client } from 'pg';
import { exitSignal } from '../exit';
import type { Step } from './dump';
import { OUR_ENUM, OUR_FUNCTION, OUR_RELATION, statementsFrom } from './schema';

/** The extensions stay, since it may take a superuser to make them again. */
const CLEARING = [
  `SELECT 'DROP SCHEMA IF EXISTS pgboss CASCADE'`,
  `SELECT format('DROP %s IF EXISTS %s CASCADE',
      CASE relkind WHEN 'v' THEN 'VIEW' WHEN 'S' THEN 'SEQUENCE' ELSE 'TABLE' END, c.oid::regclass)
    FROM pg_class c WHERE ${OUR_RELATION} AND relkind IN ('r', 'p', 'v', 'S') ORDER BY relkind = 'S'`,
  `SELECT format('DROP ROUTINE IF EXISTS %s CASCADE', p.oid::regprocedure) FROM pg_proc p WHERE ${OUR_FUNCTION}`,
  `SELECT format('DROP TYPE IF EXISTS %s CASCADE', t.oid::regtype) FROM pg_type t WHERE ${OUR_ENUM}`,
];

export async function holdsTables(client: Client): Promise<boolean> {
  const { rows } = await client.query(
    `SELECT FROM pg_class c WHERE ${OUR_RELATION} AND relkind = 'r' LIMIT 1`,
  );
  return rows.length > 0;
}

async function runSteps(client: Client, text: AsyncIterable<string>): Promise<void> {
  let rest = '';
  for await (const chunk of text) {
    const [first = '', ...others] = chunk.split('\n');
    const lines = [rest + first, ...others];
    rest = lines.pop() ?? '';
    for (const line of lines) {
      const { sql, rows } = JSON.parse(line) as Step;
      await client.query(sql, rows && [JSON.stringify(rows)]);
    }
  }
}

/** Replaces the database with a dump, in one transaction: a failure leaves it as it was. */
export async function loadDump(client: Client, file: string): Promise<void> {
  await client.query(`
    BEGIN; SET LOCAL check_function_bodies = off; SET LOCAL maintenance_work_mem = '512MB';
    SET LOCAL max_parallel_maintenance_workers = 0; SET LOCAL statement_timeout = 0`);
  for (const query of CLEARING) {
    for (const statement of await statementsFrom(client, [query])) await client.query(statement);
  }
  await pipeline(
    createReadStream(file),
    createGunzip({ chunkSize: 2 ** 20 }).setEncoding('utf8'),
    (text: AsyncIterable<string>) => runSteps(client, text),
    { signal: exitSignal },
  );
  await client.query('ANALYZE; COMMIT');
}
