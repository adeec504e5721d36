import { createHash } from 'node:crypto';
import net from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { ClientConfig } from 'pg';
import { environment } from '../environment';
import { dataPath } from '../data-folder';
import { SESSION_SETTINGS } from './pool';

export function isEmbedded(): boolean {
  return environment().database === 'embedded';
}

/** The shortest limit on a socket's path among Linux and macOS. */
const SOCKET_PATH_BYTES = 103;

/** How the hub's connections show on a server. */
export const APPLICATION_NAME = 'techdocs';

/** Where the embedded database listens. It has no password, so never on a TCP port. */
export function socketPath(which = 'db'): string {
  const name = `techdocs-${createHash('sha256').update(dataPath()).digest('hex').slice(0, 16)}`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}-${which}`;
  const beside = dataPath('run', `${which}.sock`);
  return Buffer.byteLength(beside) <= SOCKET_PATH_BYTES ? beside : path.join(tmpdir(), name, `${which}.sock`);
}

class EmbeddedSocket extends net.Socket {
  constructor(private readonly socket: string) {
    super();
  }

  override connect(): this {
    return super.connect(this.socket);
  }
}

export function connectionOptions(socket = socketPath()): ClientConfig {
  const { database } = environment();
  if (database === 'shared') throw new Error("The app's own settings say how to reach its database.");
  if (database === 'embedded')
    return { user: 'postgres', database: 'postgres', ssl: false, stream: () => new EmbeddedSocket(socket) };
  return {
    connectionString: database.url,
    application_name: APPLICATION_NAME,
    options: Object.entries(SESSION_SETTINGS)
      .map(([name, value]) => `-c ${name}=${value}`)
      .join(' '),
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
  };
}
