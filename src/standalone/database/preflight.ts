import type { Client } from 'pg';
import { isEmbedded } from '../../platform/db/connection';
import { checkServer } from '../../platform/db/requirements';
import { withClient } from './client';

const START_LOCK = 0x74_64_68_31;

/** Checks the database, then runs `setUp` while no other process on the same server does. */
export function withPreparedDatabase<T>(setUp: (client: Client) => Promise<T>): Promise<T> {
  return withClient(async (client) => {
    if (!isEmbedded()) await client.query('SELECT pg_advisory_lock($1)', [START_LOCK]);
    await checkServer(client);
    return setUp(client);
  });
}
