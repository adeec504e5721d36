import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { settings } from '../../settings';
import { bucket } from '../../platform/bucket';
import { dataFolder, dataPath } from '../../platform/data-folder';
import { isEmbedded } from '../../platform/db/connection';
import { inLanes } from '../../platform/lanes';
import { moveToBucket } from '../../platform/move-file';
import { errorMessage, OperatorError } from '../../platform/operator-error';
import { SECRET_FILE } from '../../platform/secrets';
import { attachmentsOf, unpack, type Manifest } from '../../standalone/backup/archive';
import { restoreEmbedded, restoreServer } from '../../standalone/backup/restore-backup';
import { writeBackup } from '../../standalone/backup/write-backup';
import { DATABASE_FOLDER, startEmbedded } from '../../standalone/database/embedded';
import { onExit } from '../../standalone/exit';
import { refuseInApp } from '../host-app';

const IN_APP = "Back it up and restore it with the app's database, together with the hub's data folder.";

function describe(manifest: Manifest): string {
  const count = attachmentsOf(manifest).length;
  return `the database as of ${manifest.createdAt}, ${count} attachment${count === 1 ? '' : 's'} and the secret`;
}

/** An interrupted command waits for `work` to stop, so that it can clear its files away. */
function finishedBeforeExit<T>(work: Promise<T>): Promise<T> {
  onExit(async () => void (await work.catch(() => undefined)));
  return work;
}

export async function backup(file: string): Promise<void> {
  refuseInApp(IN_APP);
  if (statSync(file, { throwIfNoEntry: false })?.isFile() === false) {
    throw new OperatorError(`${file} is not a plain file. Name the file to write, such as hub.tar.`);
  }
  const hasSecret = settings.TECHDOCS_SECRET !== undefined || existsSync(dataPath(SECRET_FILE));
  if (!hasSecret || (isEmbedded() && !existsSync(dataPath(DATABASE_FOLDER)))) {
    throw new OperatorError(`${dataPath()} holds no hub. Set TECHDOCS_DATA to the hub's data folder.`);
  }
  mkdirSync(path.dirname(file), { recursive: true });
  const database = isEmbedded() ? await startEmbedded() : undefined;
  onExit(() => database?.close());
  const { manifest, lost } = await finishedBeforeExit(writeBackup(file, { fromCopy: database === null }));
  console.log(`Wrote ${file} (${(statSync(file).size / 2 ** 20).toFixed(1)} MB): ${describe(manifest)}.`);
  if (lost > 0)
    console.error(`Attachments that have no file, and are not in it: ${lost}. Run techdocs doctor.`);
}

/** They are in the data folder by now, where the hub finds them whatever becomes of this. */
async function fillBucket(manifest: Manifest): Promise<void> {
  const store = bucket();
  if (!store) return;
  try {
    await inLanes(attachmentsOf(manifest), async (file) => void (await moveToBucket(store, file)));
  } catch (error) {
    throw new OperatorError(
      `${errorMessage(error)}. The hub is restored, with attachments in its data folder. Run techdocs attachments move.`,
    );
  }
  console.log(`The attachments are in ${store.address}.`);
}

export async function restore(file: string, { force = false, check = false }): Promise<void> {
  refuseInApp(IN_APP);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new OperatorError(`There is no file ${file}.`);
  const unpacked = mkdtempSync(path.join(dataFolder(), '.restore-'));
  onExit(() => rmSync(unpacked, { recursive: true, force: true }));
  const manifest = await finishedBeforeExit(unpack(file, unpacked));
  if (check) return console.log(`${file} is whole: ${describe(manifest)}.`);

  const replaced = await finishedBeforeExit(
    (isEmbedded() ? restoreEmbedded : restoreServer)({ unpacked, force }),
  );
  console.log(`Restored ${describe(manifest)}.`);
  if (replaced) console.log(`The files that were there are in ${replaced}. Delete it when all is well.`);
  const chosen = settings.TECHDOCS_SECRET;
  if (chosen !== undefined && chosen !== readFileSync(dataPath(SECRET_FILE), 'utf8')) {
    console.log(
      `TECHDOCS_SECRET is not the backup's secret. Unset it, or set it to the text of ${dataPath(SECRET_FILE)}.`,
    );
  }
  await fillBucket(manifest);
}
