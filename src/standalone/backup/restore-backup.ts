import { existsSync } from 'node:fs';
import { mkdir, rename } from 'node:fs/promises';
import path from 'node:path';
import { timeStamp } from '../../platform/backups';
import { dataFolder, dataPath } from '../../platform/data-folder';
import { APPLICATION_NAME } from '../../platform/db/connection';
import { UPLOADS } from '../../platform/files';
import { OperatorError } from '../../platform/operator-error';
import { SEALED_FILE, SECRET_FILE } from '../../platform/secrets';
import { DATABASE_FOLDER, isEmbeddedOpen, startEmbedded } from '../database/embedded';
import { withPreparedDatabase } from '../database/preflight';
import { MEDIA_FOLDER, PUBLIC_FOLDER } from '../media';
import { DUMP_FILE } from './archive';
import { holdsTables, loadDump } from './load';

interface Restoring {
  /** The folder that holds the unpacked backup. It is on the data folder's file system. */
  unpacked: string;
  force: boolean;
}

const IN_USE = 'A hub or a command is running on this data. Stop it, then restore.';

function occupied(what: string): OperatorError {
  return new OperatorError(`${what} already holds data. Add --force to replace it.`);
}

/** Puts the backup's files in place. Gives the folder that now holds those they replace, if any. */
async function swapFiles(unpacked: string, names: readonly string[]): Promise<string | null> {
  const aside = `replaced-${timeStamp()}`;
  for (const folder of [UPLOADS, MEDIA_FOLDER]) await mkdir(path.join(unpacked, folder), { recursive: true });
  for (const name of names) {
    if (existsSync(dataPath(name))) await rename(dataPath(name), path.join(dataFolder(aside), name));
    // A backup from before the trail was sealed has no file that says it is.
    if (existsSync(path.join(unpacked, name))) await rename(path.join(unpacked, name), dataPath(name));
  }
  return existsSync(dataPath(aside)) ? dataPath(aside) : null;
}

/** Builds a new database beside the old one, which is never opened: it may be the damaged one. */
export async function restoreEmbedded({ unpacked, force }: Restoring): Promise<string | null> {
  if (!force && existsSync(dataPath(DATABASE_FOLDER))) throw occupied(dataPath());
  const database = await startEmbedded(path.join(unpacked, DATABASE_FOLDER));
  if (!database) throw new OperatorError(IN_USE);
  try {
    await withPreparedDatabase((client) => loadDump(client, path.join(unpacked, DUMP_FILE)));
  } finally {
    await database.close();
  }
  return swapFiles(unpacked, [UPLOADS, PUBLIC_FOLDER, SECRET_FILE, SEALED_FILE, DATABASE_FOLDER]);
}

export function restoreServer({ unpacked, force }: Restoring): Promise<string | null> {
  return withPreparedDatabase(async (client) => {
    if (!force && (await holdsTables(client))) throw occupied(`The database ${client.database}`);
    const others = await client.query(
      'SELECT FROM pg_stat_activity WHERE datname = current_database() AND application_name = $1 AND pid <> pg_backend_pid()',
      [APPLICATION_NAME],
    );
    if (others.rows.length > 0 || (await isEmbeddedOpen())) throw new OperatorError(IN_USE);
    await loadDump(client, path.join(unpacked, DUMP_FILE));
    return swapFiles(unpacked, [UPLOADS, PUBLIC_FOLDER, SECRET_FILE, SEALED_FILE]);
  });
}
