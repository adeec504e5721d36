import { type Client, Pool as PgPool, type PoolConfig } from 'pg';
import { environment } from '../environment';
import { host } from '../strapi';

export interface Pool {
  acquireConnection(): Promise<Client>;
  releaseConnection(connection: Client): Promise<void>;
}

/** The hub's timestamps carry no zone, and compiling its queries takes longer than running them. */
export const SESSION_SETTINGS = { TimeZone: 'UTC', jit: 'off' };
const GUEST_CONNECTIONS = 10;

let own: PgPool | undefined;

export function settingStatements(scope: 'SESSION' | 'LOCAL'): string {
  return Object.entries(SESSION_SETTINGS)
    .map(([name, value]) => `SET ${scope} ${name} = '${value}'`)
    .join('; ');
}

function openOwnPool(): PgPool {
  const { connectionSettings: settings } = host().db.connection.client as { connectionSettings: PoolConfig };
  // Knex hides the password from a spread.
  const pool = new PgPool({ ...settings, password: settings.password, max: GUEST_CONNECTIONS });
  // A lost connection fails the query that uses it next.
  pool.on('error', () => undefined);
  return pool;
}

const prepared = new WeakSet<object>();

const guestPool: Pool = {
  async acquireConnection() {
    const connection = await (own ??= openOwnPool()).connect();
    if (prepared.has(connection)) return connection;
    connection.on('error', () => undefined);
    await connection.query(settingStatements('SESSION')).catch((error: unknown) => {
      connection.release(true);
      throw error;
    });
    prepared.add(connection);
    return connection;
  },
  releaseConnection: (connection) =>
    Promise.resolve((connection as unknown as { release(): void }).release()),
};

/** Strapi's; but in an app's database the hub has its own, so that the app's sessions keep their settings. */
export function pool(): Pool {
  return environment().database === 'shared' ? guestPool : (host().db.connection.client as Pool);
}

export function poolSize(): number {
  if (environment().database === 'shared') return GUEST_CONNECTIONS;
  return (host().db.connection.client as { pool: { max: number } }).pool.max;
}

export async function closePool(): Promise<void> {
  await own?.end();
  own = undefined;
}
