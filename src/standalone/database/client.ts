import { Client } from 'pg';
import { connectionOptions, isEmbedded } from '../../platform/db/connection';
import { errorMessage, OperatorError } from '../../platform/operator-error';

/** A connection outside Strapi's pool. Ending it rolls back whatever `use` has left open. */
export async function withClient<T>(
  use: (client: Client) => Promise<T>,
  options = connectionOptions(),
): Promise<T> {
  const client = new Client(options);
  // A lost connection also fails the query in flight, which is where it is reported.
  client.on('error', () => undefined);
  await client.connect().catch((error: unknown) => {
    const where = isEmbedded() ? 'the embedded database' : `Postgres at ${client.host}:${client.port}`;
    throw new OperatorError(`Cannot connect to ${where}: ${errorMessage(error)}`);
  });
  try {
    return await use(client);
  } finally {
    await client.end();
  }
}
