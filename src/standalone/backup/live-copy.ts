/**
 * A copy of the embedded database, taken while it goes on working, as a server's base backup is: the control file
 * first, then the data files in whatever state, then the log. Opening the copy replays the log over them, which
 * brings every page to one moment.
 */
import { constants } from 'node:fs';
import { copyFile, mkdir, readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Client } from 'pg';
import { dataPath } from '../../platform/data-folder';
import { connectionOptions, socketPath } from '../../platform/db/connection';
import { newId } from '../../platform/ids';
import { errorCode } from '../../platform/operator-error';
import { withClient } from '../database/client';
import { DATABASE_FOLDER, launch } from '../database/embedded';
import { newSlotName } from '../database/slots';

const LOG = 'pg_wal';
const CONTROL = 'global/pg_control';
const LEFT_EMPTY = [LOG, 'pg_replslot'];

function copyOne(name: string, into: string): Promise<void> {
  return copyFile(dataPath(DATABASE_FOLDER, name), path.join(into, name), constants.COPYFILE_FICLONE);
}

/** The log says why a file has gone. */
function unlessGone(error: unknown): void {
  if (errorCode(error) !== 'ENOENT') throw error;
}

async function copyData(folder: string, into: string, signal: AbortSignal): Promise<void> {
  await mkdir(path.join(into, folder), { mode: 0o700 });
  if (LEFT_EMPTY.includes(folder)) return;
  for (const entry of await readdir(dataPath(DATABASE_FOLDER, folder), { withFileTypes: true })) {
    signal.throwIfAborted();
    const name = path.join(folder, entry.name);
    await (entry.isDirectory() ? copyData(name, into, signal) : copyOne(name, into)).catch(unlessGone);
  }
}

async function value<T>(client: Client, text: string, ...values: string[]): Promise<T> {
  return (await client.query<[T]>({ text, values, rowMode: 'array' })).rows[0]?.[0] as T;
}

async function copyDatabase(client: Client, into: string, signal: AbortSignal): Promise<void> {
  const slot = newSlotName();
  // It keeps a checkpoint from clearing away the log that the copy needs. A temporary one would go at
  // the first error of any client, since all share one session.
  await value(client, 'SELECT pg_create_physical_replication_slot($1, true)', slot);
  try {
    const first = await value<string>(client, 'SELECT redo_wal_file FROM pg_control_checkpoint()');
    const control = await value<Buffer>(client, 'SELECT pg_read_binary_file($1)', CONTROL);
    await copyData('', into, signal);
    await writeFile(path.join(into, CONTROL), control);
    const last = await value<string>(client, 'SELECT pg_walfile_name(pg_current_wal_insert_lsn())');
    for (const name of (await readdir(dataPath(DATABASE_FOLDER, LOG))).sort())
      if (/^[\dA-F]{24}$/.test(name) && name >= first && name <= last)
        await copyOne(path.join(LOG, name), into);
  } finally {
    // Fails if the slot was taken for abandoned, and with it the backup, whose log may have a gap.
    await value(client, 'SELECT pg_drop_replication_slot($1)', slot);
  }
}

/** Lends a connection to a copy in `folder`, which runs on a thread of its own and keeps nobody waiting. */
export async function withLiveCopy<T>(
  folder: string,
  signal: AbortSignal,
  use: (client: Client) => Promise<T>,
): Promise<T> {
  await withClient((client) => copyDatabase(client, folder, signal));
  const socket = socketPath(`copy-${newId().slice(-8)}`);
  const copy = await launch({ folder, socket });
  try {
    return await withClient(use, connectionOptions(socket));
  } finally {
    await copy.close();
  }
}
