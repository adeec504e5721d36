import { createHash } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { open, readdir, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { bucket, type ByteRange } from './bucket';
import { dataFolder, dataPath } from './data-folder';
import { newId } from './ids';
import { errorCode } from './operator-error';
import { tooLarge } from './problem';

export const UPLOADS = 'uploads';

/** Bytes on their way into the store. */
export interface SpooledFile {
  path: string;
  size: number;
  sha256: string;
}

/** Temporary files lie beside the stored ones, so that a rename can move them. */
export function incomingFolder(): string {
  return dataFolder(UPLOADS, '.incoming');
}

const ABANDONED_MS = 24 * 3_600_000;

/** Removes the temporary files that a killed process has left. */
export async function sweepIncoming(): Promise<void> {
  for (const name of await readdir(incomingFolder())) {
    const file = path.join(incomingFolder(), name);
    const changed = (await stat(file).catch(() => null))?.mtimeMs ?? Infinity;
    if (Date.now() - changed > ABANDONED_MS) await rm(file, { recursive: true, force: true });
  }
}

/** Writes a stream to a temporary file, and gives up as soon as it passes `limitBytes`. */
export async function spool(source: AsyncIterable<Buffer>, limitBytes: number): Promise<SpooledFile> {
  const file = path.join(incomingFolder(), newId());
  const hash = createHash('sha256');
  let size = 0;
  async function* measured(): AsyncGenerator<Buffer> {
    for await (const chunk of source) {
      size += chunk.length;
      if (size > limitBytes) throw tooLarge('The file', limitBytes);
      hash.update(chunk);
      yield chunk;
    }
  }
  try {
    await pipeline(measured(), createWriteStream(file, { mode: 0o600, flush: true }));
  } catch (error) {
    await rm(file, { force: true });
    throw error;
  }
  return { path: file, size, sha256: hash.digest('hex') };
}

export interface FileKey {
  tenantId: string;
  id: string;
}

/** Its path in the data folder, in a bucket and in a backup. */
export function storedName({ tenantId, id }: FileKey): string {
  return `${UPLOADS}/${tenantId}/${id}`;
}

export async function keepOnDisk({ tenantId, id }: FileKey, spooled: SpooledFile): Promise<void> {
  await rename(spooled.path, path.join(dataFolder(UPLOADS, tenantId), id));
}

async function readFromDisk(key: FileKey, range?: ByteRange): Promise<Readable> {
  return (await open(dataPath(storedName(key)))).createReadStream(range);
}

/**
 * Stored files, which never change. With a bucket, new ones go there, and those in the data folder are still read.
 * A bucket is on the network: call none of these inside a transaction.
 */
export const files = {
  /** Moves a spooled file into the store. */
  async put(key: FileKey, spooled: SpooledFile): Promise<void> {
    const store = bucket();
    if (!store) return keepOnDisk(key, spooled);
    await store.put(storedName(key), spooled).finally(() => rm(spooled.path, { force: true }));
  },

  /** Fails with `ENOENT` if it is in neither place. */
  async read(key: FileKey, range?: ByteRange): Promise<Readable> {
    try {
      return await readFromDisk(key, range);
    } catch (error) {
      const store = bucket();
      if (!store || errorCode(error) !== 'ENOENT') throw error;
      // It may have been moved to the disk this very moment.
      return (await store.read(storedName(key), range)) ?? readFromDisk(key, range);
    }
  },

  /** Lends its path to a library that opens the file itself. */
  async withLocation<T>(key: FileKey, use: (location: string) => Promise<T>): Promise<T> {
    if (!bucket()) return use(dataPath(storedName(key)));
    const copy = await spool(await files.read(key), Infinity);
    return use(copy.path).finally(() => rm(copy.path, { force: true }));
  },

  async remove(key: FileKey): Promise<void> {
    await rm(dataPath(storedName(key)), { force: true });
    await bucket()?.remove(storedName(key));
  },
};
