import { on } from 'node:events';
import { chmodSync, mkdirSync, rmSync } from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { lock } from 'proper-lockfile';
import { dataFolder, dataPath } from '../../platform/data-folder';
import { followCommits } from '../../platform/db/commits';
import { socketPath } from '../../platform/db/connection';
import { errorMessage, OperatorError } from '../../platform/operator-error';
import type { ThreadData } from './thread';

export const DATABASE_FOLDER = 'postgres';

export interface EmbeddedDatabase {
  /** Other processes that have joined get `graceMs` to finish. */
  close(graceMs?: number): Promise<void>;
}

function reach(socket: string): Promise<net.Socket | null> {
  return new Promise((resolve) => {
    const probe = net.connect(socket, () => resolve(probe.unref()));
    probe.on('error', () => resolve(null));
  });
}

export async function isEmbeddedOpen(): Promise<boolean> {
  return (await reach(socketPath()))?.destroy() !== undefined;
}

export function clearSocket(socket: string): void {
  if (process.platform === 'win32') return;
  mkdirSync(path.dirname(socket), { recursive: true, mode: 0o700 });
  // Fails on a folder that someone else made in the shared temporary directory.
  chmodSync(path.dirname(socket), 0o700);
  rmSync(socket, { force: true });
}

interface Events {
  onListening?(): Promise<void>;
  onCrash?(error: Error): void;
}

/** Opens a database folder on a thread of its own. */
export async function launch(workerData: ThreadData, events: Events = {}): Promise<EmbeddedDatabase> {
  clearSocket(workerData.socket);
  const thread = new Worker(require.resolve('./thread'), { workerData });
  const messages = on(thread, 'message');
  try {
    await messages.next();
    await events.onListening?.();
    await messages.next();
  } catch (error) {
    throw new OperatorError(
      `The database in ${workerData.folder} does not open: ${errorMessage(error)}. If the disk has room, restore a backup.`,
    );
  }
  thread.on('error', (error) => events.onCrash?.(error));
  return {
    async close(graceMs = 0): Promise<void> {
      thread.postMessage(graceMs);
      await messages.next();
      await thread.terminate();
    },
  };
}

function onCrash(error: Error): void {
  console.error(`techdocs: The embedded database stopped: ${errorMessage(error)}`);
  process.exit(1);
}

/**
 * Starts the embedded database, or gives null if another process has it open. PGlite does not lock
 * its folder; a socket that answers is the lock, and it dies with its process.
 */
export async function startEmbedded(folder = dataPath(DATABASE_FOLDER)): Promise<EmbeddedDatabase | null> {
  const socket = socketPath();
  const unlock = await lock(dataFolder('run'), {
    stale: 5000,
    retries: { retries: 100, factor: 1, minTimeout: 100 },
    onCompromised: () => undefined,
  });
  const release = (): Promise<void> => unlock().catch(() => undefined);
  try {
    // The probe stays connected, which tells the other process that this one has joined.
    if (await reach(socket)) return null;
    const commits = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const database = await launch({ folder, socket, commits }, { onListening: release, onCrash });
    followCommits(commits);
    return { close: (graceMs) => (followCommits(undefined), database.close(graceMs)) };
  } finally {
    await release();
  }
}
