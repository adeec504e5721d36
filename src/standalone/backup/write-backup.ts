import { constants, existsSync } from 'node:fs';
import { copyFile, cp, link, mkdir, mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Client } from 'pg';
import { settings } from '../../settings';
import { dataFolder, dataPath } from '../../platform/data-folder';
import { connectionOptions, socketPath } from '../../platform/db/connection';
import { freeMegabytes } from '../../platform/disk';
import { incomingFolder } from '../../platform/files';
import { errorCode, OperatorError } from '../../platform/operator-error';
import { rootSecret, SEALED_FILE, SECRET_FILE } from '../../platform/secrets';
import { withClient } from '../database/client';
import { DATABASE_FOLDER, launch } from '../database/embedded';
import { storedFormat } from '../../platform/db/format';
import { MEDIA_FOLDER } from '../media';
import { DUMP_FILE, pack, UPLOADS, type Manifest } from './archive';
import { dumpDatabase } from './dump';

async function pinFolder(name: string, into: string): Promise<void> {
  await mkdir(path.join(into, name), { recursive: true });
  for (const entry of await readdir(dataFolder(name), { withFileTypes: true })) {
    const [stored, pinned] = [dataPath(name, entry.name), path.join(into, name, entry.name)];
    if (entry.name.startsWith('.')) continue;
    if (entry.isDirectory()) await pinFolder(path.join(name, entry.name), into);
    else if (!existsSync(pinned)) {
      await link(stored, pinned)
        .catch(() => copyFile(stored, pinned))
        .catch((error: unknown) => {
          if (errorCode(error) !== 'ENOENT') throw error;
        });
    }
  }
}

/** Links every stored file into `folder`, so that deleting an attachment cannot take it from the backup. */
async function pinUploads(folder: string): Promise<void> {
  for (const name of [UPLOADS, MEDIA_FOLDER]) await pinFolder(name, folder);
}

/** A copy that filled the disk would stop the database that it is meant to protect. */
async function demandRoom(client: Client): Promise<void> {
  const { rows } = await client.query<{ megabytes: number }>(
    'SELECT (pg_database_size(current_database()) / 2 ^ 20)::int AS megabytes',
  );
  const needed = 2 * (rows[0]?.megabytes ?? 0) + settings.TECHDOCS_MIN_FREE_MB;
  if (freeMegabytes() < needed) throw new OperatorError(`A backup needs ${needed} MB free in ${dataPath()}.`);
}

/**
 * A dump would keep the embedded database's one connection from the hub for its whole length. So the
 * connection is held only while the files are copied, and the dump is made from the copy.
 */
async function withCopy<T>(folder: string, use: (client: Client) => Promise<T>): Promise<T> {
  await withClient(async (client) => {
    await demandRoom(client);
    await client.query('CHECKPOINT');
    await client.query('BEGIN');
    await cp(dataPath(DATABASE_FOLDER), folder, { recursive: true, mode: constants.COPYFILE_FICLONE });
    await client.query('COMMIT');
  });
  const socket = socketPath(`copy-${process.pid}`);
  const copy = await launch({ folder, socket });
  try {
    return await withClient(use, connectionOptions(socket));
  } finally {
    await copy.close();
  }
}

/** Writes the database, the attachments, the media library and the secret to one file. The database has to be open. */
export async function writeBackup(file: string, { fromCopy }: { fromCopy: boolean }): Promise<Manifest> {
  const workspace = await mkdtemp(path.join(incomingFolder(), 'backup-'));
  const contents = path.join(workspace, 'contents');
  const createdAt = new Date().toISOString();
  async function dump(client: Client): Promise<number> {
    const format = await storedFormat(client);
    if (format === null) throw new OperatorError('The database holds no hub to back up.');
    await dumpDatabase(client, path.join(contents, DUMP_FILE), () => pinUploads(contents));
    return format;
  }
  try {
    await mkdir(contents);
    // Once before the database's snapshot and once after: files come and go on both sides of it.
    await pinUploads(contents);
    const format = await (fromCopy ? withCopy(path.join(workspace, 'copy'), dump) : withClient(dump));
    await writeFile(path.join(contents, SECRET_FILE), rootSecret());
    if (existsSync(dataPath(SEALED_FILE)))
      await copyFile(dataPath(SEALED_FILE), path.join(contents, SEALED_FILE));
    return await pack(contents, file, { format, createdAt });
  } finally {
    await rm(workspace, { recursive: true, force: true });
  }
}
