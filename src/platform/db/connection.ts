import { createHash } from 'node:crypto';
import net from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { ClientConfig } from 'pg';
import { settings } from '../../../config/settings';
import { dataPath } from '../data-folder';

export const isEmbedded = settings.DATABASE_URL === undefined;

/** The shortest limit on a socket's path among Linux and macOS. */
const SOCKET_PATH_BYTES = 103;

/** Where the embedded database listens. It has no password, so never on a TCP port. */
export function socketPath(): string {
  const name = `techdocs-${createHash('sha256').update(dataPath()).digest('hex').slice(0, 16)}`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`;
  const beside = dataPath('run', 'db.sock');
  return Buffer.byteLength(beside) <= SOCKET_PATH_BYTES ? beside : path.join(tmpdir(), name, 'db.sock');
}

class EmbeddedSocket extends net.Socket {
  override connect(): this {
    return super.connect(socketPath());
  }
}

export function connectionOptions(): ClientConfig {
  if (isEmbedded) return { user: 'postgres', database: 'postgres', ssl: false, stream: () => new EmbeddedSocket() };
  // Strapi's timestamps carry no zone, so every session has to agree on UTC.
  return {
    connectionString: settings.DATABASE_URL,
    options: '-c TimeZone=UTC -c jit=off',
    connectionTimeoutMillis: 10_000,
  };
}
