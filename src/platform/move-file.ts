/** Moving one stored file. Its old copy goes only once the new one has been read back whole. */
import { createHash } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { rm, stat } from 'node:fs/promises';
import type { Bucket } from './bucket';
import { dataPath } from './data-folder';
import { type FileKey, keepOnDisk, spool, storedName } from './files';

export interface KnownFile extends FileKey {
  /** SHA-256, in hex. */
  checksum: string;
}

/** `absent`: it was not in the old place. `damaged`: its bytes are not those that were stored, and it stays. */
export type Moved = 'moved' | 'absent' | 'damaged';

async function checksumOf(bytes: AsyncIterable<Buffer> | null): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of bytes ?? []) hash.update(chunk);
  return hash.digest('hex');
}

export async function moveToBucket(store: Bucket, file: KnownFile): Promise<Moved> {
  const name = storedName(file);
  const path = dataPath(name);
  try {
    const { size } = await stat(path);
    if ((await checksumOf(createReadStream(path))) !== file.checksum) return 'damaged';
    await store.put(name, { path, size, sha256: file.checksum });
  } catch (error) {
    if (existsSync(path)) throw error;
    return 'absent';
  }
  if ((await checksumOf(await store.read(name))) !== file.checksum) return 'damaged';
  await rm(path, { force: true });
  return 'moved';
}

export async function moveToDisk(store: Bucket, file: KnownFile): Promise<Moved> {
  const bytes = await store.read(storedName(file));
  if (!bytes) return 'absent';
  const spooled = await spool(bytes, Infinity);
  if (spooled.sha256 !== file.checksum) {
    await rm(spooled.path);
    return 'damaged';
  }
  await keepOnDisk(file, spooled);
  await store.remove(storedName(file));
  return 'moved';
}
