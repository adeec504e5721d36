import { on } from 'node:events';
import { chmodSync, mkdirSync, rmSync } from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { lock } from 'proper-lockfile';
import { dataFolder, dataPath } from '../../platform/data-folder';
import { socketPath } from '../../platform/db/connection';
import { errorMessage, OperatorError } from '../../platform/operator-error';
import type { ThreadData } from './thread';

export interface EmbeddedDatabase {
  close(): Promise<void>;
}

function answers(socket: string): Promise<boolean> {
  return new Promise((resolve) => {
    const probe = net.connect(socket, () => {
      probe.destroy();
      resolve(true);
    });
    probe.on('error', () => resolve(false));
  });
}

function clearSocket(socket: string): void {
  if (process.platform === 'win32') return;
  mkdirSync(path.dirname(socket), { recursive: true, mode: 0o700 });
  // Fails on a folder that someone else made in the shared temporary directory.
  chmodSync(path.dirname(socket), 0o700);
  rmSync(socket, { force: true });
}

/**
 * Starts the embedded database, or gives null if another process has it open. PGlite does not lock
 * its folder; a socket that answers is the lock, and it dies with its process.
 */
export async function startEmbedded(): Promise<EmbeddedDatabase | null> {
  const socket = socketPath();
  const workerData: ThreadData = { folder: dataPath('postgres'), socket };
  const release = await lock(dataFolder('run'), {
    stale: 5000,
    retries: { retries: 100, factor: 1, minTimeout: 100 },
    onCompromised: () => undefined,
  });
  let thread: Worker;
  let messages: AsyncIterator<unknown>;
  try {
    if (await answers(socket)) return null;
    clearSocket(socket);
    thread = new Worker(require.resolve('./thread'), { workerData });
    messages = on(thread, 'message');
    await messages.next();
  } finally {
    await release().catch(() => undefined);
  }
  await messages.next().catch((error: unknown) => {
    throw new OperatorError(`The database in ${workerData.folder} does not open: ${errorMessage(error)}`);
  });
  thread.on('error', (error) => {
    console.error(`The embedded database stopped: ${errorMessage(error)}`);
    process.exit(1);
  });
  return {
    async close(): Promise<void> {
      thread.postMessage('close');
      await messages.next();
      await thread.terminate();
    },
  };
}
