import { existsSync } from 'node:fs';
import { copyFile, link, mkdir, readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Client } from 'pg';
import { dataFolder, dataPath } from '../../platform/data-folder';
import { storedFormat } from '../../platform/db/format';
import { type FileKey, UPLOADS } from '../../platform/files';
import { errorCode, OperatorError } from '../../platform/operator-error';
import { rootSecret, SEALED_FILE, SECRET_FILE } from '../../platform/secrets';
import { withClient } from '../database/client';
import { MEDIA_FOLDER } from '../media';
import { DUMP_FILE } from './archive';
import { dumpDatabase } from './dump';
import { withLiveCopy } from './live-copy';

export interface Snapshot {
  format: number;
  /** Holds the dump, the secret and the stored files of the data folder. */
  contents: string;
  /** Those that the dump names. */
  attachments: (FileKey & { size: number })[];
}

export interface Taking {
  /** Others are using the embedded database, whose one connection a dump would keep from them. */
  fromCopy: boolean;
  signal: AbortSignal;
}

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

export async function hasAttachmentTable(client: Client): Promise<boolean> {
  return (await client.query(`SELECT WHERE to_regclass('public.attachments') IS NOT NULL`)).rowCount === 1;
}

/** Gathers the hub as it is at one moment, in the empty folder `workspace`. */
export async function takeSnapshot(workspace: string, { fromCopy, signal }: Taking): Promise<Snapshot> {
  const contents = path.join(workspace, 'contents');
  let attachments: Snapshot['attachments'] = [];
  async function dump(client: Client): Promise<number> {
    const format = await storedFormat(client);
    if (format === null) throw new OperatorError('The database holds no hub to back up.');
    await dumpDatabase(client, path.join(contents, DUMP_FILE), signal, async () => {
      await pinUploads(contents);
      if (!(await hasAttachmentTable(client))) return;
      ({ rows: attachments } = await client.query<Snapshot['attachments'][number]>(
        'SELECT tenant_id AS "tenantId", document_id AS id, size::float8 FROM public.attachments',
      ));
    });
    return format;
  }
  // Once before the database's snapshot and once after: files come and go on both sides of it.
  await pinUploads(contents);
  const format = await (fromCopy
    ? withLiveCopy(path.join(workspace, 'copy'), signal, dump)
    : withClient(dump));
  await writeFile(path.join(contents, SECRET_FILE), rootSecret());
  if (existsSync(dataPath(SEALED_FILE)))
    await copyFile(dataPath(SEALED_FILE), path.join(contents, SEALED_FILE));
  return { format, contents, attachments };
}
