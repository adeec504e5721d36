import type { Client } from 'pg';
import { isEmbedded } from '../../platform/db/connection';
import { errorMessage, OperatorError } from '../../platform/operator-error';
import { withClient } from './client';

const EXTENSIONS = ['vector', 'pg_trgm'];
const OLDEST_SERVER = 150_000;
const START_LOCK = 0x74_64_68_31;

async function checkServer(client: Client): Promise<void> {
  const { rows } = await client.query<{ version: number }>(
    "SELECT current_setting('server_version_num')::int AS version",
  );
  if ((rows[0]?.version ?? 0) < OLDEST_SERVER) throw new OperatorError('The hub needs Postgres 15 or newer.');
  for (const extension of EXTENSIONS) {
    await client.query(`CREATE EXTENSION IF NOT EXISTS ${extension}`).catch((error: unknown) => {
      throw new OperatorError(
        `Postgres lacks the extension ${extension} (${errorMessage(error)}). Install it, then run CREATE EXTENSION ${extension} as a superuser.`,
      );
    });
  }
}

/** Checks the database, then runs `setUp` while no other process on the same server does. */
export function withPreparedDatabase<T>(setUp: (client: Client) => Promise<T>): Promise<T> {
  return withClient(async (client) => {
    if (!isEmbedded()) await client.query('SELECT pg_advisory_lock($1)', [START_LOCK]);
    await checkServer(client);
    return setUp(client);
  });
}
