/**
 * The embedded database has one session, and an import holds it for a whole transaction.
 * A read on this connection runs between that transaction's statements instead. It would see what is not
 * yet committed, so it names a condition under which nothing that it reads has been touched.
 */
import { Client, type QueryArrayResult } from 'pg';
import { connectionOptions } from './connection';
import { OVERTAKING_NAME } from './overtaking-name';
import { join, raw, sql, type Sql } from './sql';

/** For a read of rows that never change, or that allows for the open transaction by itself. */
export const ALWAYS = sql`true`;

/** The id of the transaction that the read runs inside, or null if that has written nothing. */
export const OPEN_TRANSACTION = sql`pg_current_xact_id_if_assigned()::text::bigint`;

/** Whether the open transaction has left these tables alone. */
export function untouched(...tables: string[]): Sql {
  return sql`(${OPEN_TRANSACTION} IS NULL OR NOT EXISTS (
    SELECT FROM pg_lock_status() WHERE mode LIKE '%Exclusive%'
      AND relation IN (${join(tables.map((table) => raw(`'${table}'::regclass`)))})))`;
}

let opening: Promise<Client> | undefined;

async function open(): Promise<Client> {
  const client = new Client({ ...connectionOptions(), application_name: OVERTAKING_NAME, pipeline: true });
  client.on('error', () => (opening = undefined));
  await client.connect();
  return client;
}

/** The query's result, or null if it has to wait its turn. `run` sends a statement. */
export async function overtake(
  query: Sql,
  condition: Sql,
  run: (statement: Sql, connection: Client) => Promise<QueryArrayResult>,
): Promise<QueryArrayResult | null> {
  const connection = await (opening ??= open()).catch(() => (opening = undefined));
  if (!connection) return null;
  if (condition === ALWAYS) return run(query, connection);
  // No row at all says that the condition failed. One without the mark says that the query found nothing.
  const result = await run(
    sql`SELECT found.* FROM (SELECT WHERE ${condition} OFFSET 0) allowed
      LEFT JOIN (SELECT *, true AS is_row FROM (${query}) asked OFFSET 0) found ON true`,
    connection,
  );
  if (result.rows.length === 0) return null;
  return {
    ...result,
    fields: result.fields.slice(0, -1),
    rows: result.rows.filter((row: unknown[]) => row.at(-1) === true),
  };
}

export async function closeOvertaking(): Promise<void> {
  const connection = await opening?.catch(() => undefined);
  opening = undefined;
  await connection?.end();
}
