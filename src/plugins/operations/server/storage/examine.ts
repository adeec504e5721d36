import { randomBytes } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { type Bucket, bucket } from '../../../../platform/bucket';
import { spool, UPLOADS } from '../../../../platform/files';
import { newId } from '../../../../platform/ids';
import { errorMessage } from '../../../../platform/operator-error';
import type { Finding } from '../../../../platform/plugin';
import { storedFiles } from './stored-files';

async function tryOut(store: Bucket): Promise<void> {
  const [name, bytes] = [`${UPLOADS}/doctor-${newId()}`, randomBytes(64)];
  const spooled = await spool(Readable.from([bytes]), Infinity);
  await store.put(name, spooled).finally(() => rm(spooled.path));
  const read = await store.read(name);
  const isSame = read !== null && bytes.equals(await buffer(read));
  await store.remove(name);
  if (!isSame) throw new Error(`${store.address} did not give back what was written.`);
}

async function attachments(hasBucket: boolean): Promise<Finding> {
  const subject = 'attachments';
  const stored = await storedFiles();
  const missing = stored.filter(({ isOnDisk, isInBucket }) => !isOnDisk && !isInBucket).length;
  if (missing > 0) {
    const message = `${missing} of ${stored.length} have no file. Check TECHDOCS_DATA and TECHDOCS_S3_BUCKET, or restore a backup.`;
    return { level: 'fail', subject, message };
  }
  const onDisk = stored.filter(({ isOnDisk }) => isOnDisk).length;
  if (hasBucket && onDisk > 0) {
    const message = `${onDisk} of ${stored.length} are still in the data folder. Run techdocs attachments move.`;
    return { level: 'warn', subject, message };
  }
  return { level: 'ok', subject, message: `${stored.length}, each with its file` };
}

export async function examineStorage(): Promise<Finding[]> {
  const store = bucket();
  if (!store) return [await attachments(false)];
  try {
    await tryOut(store);
    const message = `${store.address} can be written, read, listed and deleted from`;
    return [{ level: 'ok', subject: 'bucket', message }, await attachments(true)];
  } catch (error) {
    return [{ level: 'fail', subject: 'bucket', message: errorMessage(error) }];
  }
}
