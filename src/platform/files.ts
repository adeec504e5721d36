import { createHash } from 'node:crypto';
import { createWriteStream, existsSync } from 'node:fs';
import { open, readdir, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { dataFolder, dataPath } from './data-folder';
import { newId } from './ids';
import { tooLarge } from './problem';

/** Bytes on their way into the store. */
export interface SpooledFile {
  path: string;
  size: number;
  sha256: string;
}

/** Temporary files lie beside the stored ones, so that a rename can move them. */
export function incomingFolder(): string {
  return dataFolder('uploads', '.incoming');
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

/** Stored files, at `uploads/<tenant>/<id>`. A stored file never changes. */
export const files = {
  /** Moves a spooled file into the store. */
  async put({ tenantId, id }: FileKey, spooled: SpooledFile): Promise<void> {
    await rename(spooled.path, path.join(dataFolder('uploads', tenantId), id));
  },

  has({ tenantId, id }: FileKey): boolean {
    return existsSync(dataPath('uploads', tenantId, id));
  },

  /** For a library that opens the file itself. */
  location({ tenantId, id }: FileKey): string {
    return dataPath('uploads', tenantId, id);
  },

  /** `range` includes both ends. */
  async read({ tenantId, id }: FileKey, range?: { start: number; end: number }): Promise<Readable> {
    return (await open(dataPath('uploads', tenantId, id))).createReadStream(range);
  },

  async remove({ tenantId, id }: FileKey): Promise<void> {
    await rm(dataPath('uploads', tenantId, id), { force: true });
  },
};
