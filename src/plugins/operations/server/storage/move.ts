import { existsSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { type Bucket, bucket } from '../../../../platform/bucket';
import { dataFolder, dataPath } from '../../../../platform/data-folder';
import { db, sql } from '../../../../platform/db';
import { demandDiskSpace } from '../../../../platform/disk';
import { files } from '../../../../platform/files';
import { inLanes } from '../../../../platform/lanes';
import { moveToBucket, moveToDisk } from '../../../../platform/move-file';
import { OperatorError } from '../../../../platform/operator-error';
import type { Watcher } from '../../../transfer/server';
import { type StoredFile, storedFiles } from './stored-files';

type Place = 'bucket' | 'disk';

export interface MoveReport {
  moved: number;
  /** Were in the new place already. */
  unchanged: number;
  faults: { id: string; name: string; fault: 'missing' | 'damaged' }[];
}

/** There while a hub serves that would not find a file in the bucket. */
const NO_BUCKET = 'serves-without-bucket';
let isNoted = false;

export async function noteStore(): Promise<void> {
  isNoted = !bucket();
  dataFolder('run');
  await (isNoted
    ? writeFile(dataPath('run', NO_BUCKET), '')
    : rm(dataPath('run', NO_BUCKET), { force: true }));
}

export async function forgetStore(): Promise<void> {
  if (isNoted) await rm(dataPath('run', NO_BUCKET), { force: true });
}

/** The bucket, unless no move should start. It needs no database. */
export function checkMove(to: Place): Bucket {
  const store = bucket();
  if (!store) throw new OperatorError('Name the bucket in TECHDOCS_S3_BUCKET, with its keys.');
  if (to === 'bucket' && existsSync(dataPath('run', NO_BUCKET))) {
    throw new OperatorError(
      'The hub was started without a bucket, and would not find the moved files. Start it with these settings first.',
    );
  }
  return store;
}

/** Moves every attachment. A hub that has the bucket reads from both places, so this can stop anywhere and run again. */
export async function moveAttachments(to: Place, watcher: Watcher): Promise<MoveReport> {
  const store = checkMove(to);
  const all = await storedFiles();
  const report: MoveReport = { moved: 0, unchanged: 0, faults: [] };
  let done = 0;

  const move = async (file: StoredFile): Promise<void> => {
    const { id, name, isOnDisk, isInBucket } = file;
    if (!isOnDisk && !isInBucket) return void report.faults.push({ id, name, fault: 'missing' });
    if (to === 'bucket' ? !isOnDisk : !isInBucket) return void (report.unchanged += 1);
    if (to === 'disk') demandDiskSpace();
    const outcome = await (to === 'bucket' ? moveToBucket : moveToDisk)(store, file);
    // One that was erased on its way must not live on in the new place.
    if (!(await db.one(sql`SELECT FROM attachments WHERE document_id = ${id}`))) await files.remove(file);
    else if (outcome === 'damaged') report.faults.push({ id, name, fault: outcome });
    else report[outcome === 'moved' ? 'moved' : 'unchanged'] += 1;
  };
  await inLanes(all, async (file) => {
    watcher.signal.throwIfAborted();
    await move(file);
    await watcher.onProgress({ done: (done += 1), total: all.length });
  });
  return report;
}
