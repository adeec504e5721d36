import type { Client } from 'pg';
import { errorMessage, OperatorError } from '../operator-error';

const EXTENSIONS = ['vector', 'pg_trgm'];
const OLDEST_SERVER = 150_000;

/** Refuses a server that is too old, or that lacks an extension and will not make it. */
export async function checkServer(client: Client): Promise<void> {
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
