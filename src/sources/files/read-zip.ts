import { createWriteStream } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { LIMITS } from '../../contracts/limits';
import { errorCode, errorMessage } from '../../platform/operator-error';
import { Problem, unsupportedType } from '../../platform/problem';
import { isHidden } from '../paths';
import { entryBytes } from './entry-bytes';
import { byPath, indexFiles, type Source, type SourceFile } from './source';
import { type Listing, listZip, openZip, type Totals, type Zip } from './zip-entries';

const UNPACKED_AT_ONCE = 8;
const IN_TWO_PARTS = 'Another part holds this name too; the first was read';

/** The zips among these paths, if there is nothing else. A zip beside a page is that page's attachment. */
export function partsAmong(paths: Iterable<string>): string[] {
  const visible = [...paths].filter(
    (one) => !isHidden(one) && !/(?:^|\/)(?:thumbs\.db|desktop\.ini)$/i.test(one),
  );
  return visible.every((one) => /\.zip$/i.test(one)) ? visible : [];
}

/** Files are stored under numbers, so an entry's name never reaches the file system. */
async function unpack({ zip, entries, skipped }: Listing, scratch: string): Promise<SourceFile[]> {
  const folder = await mkdtemp(path.join(scratch, 'zip-'));
  const opened = await openZip(zip);
  const files: SourceFile[] = [];
  const queue = [...entries].entries();

  async function work(): Promise<void> {
    for (const [number, [inside, entry]] of queue) {
      const location = path.join(folder, String(number));
      try {
        await pipeline(entryBytes(opened, entry), createWriteStream(location));
        files.push({ path: inside, location, size: entry.uncompressedSize });
      } catch (error) {
        if (/^E[A-Z]+$/.test(errorCode(error) ?? '')) throw error;
        skipped.set(inside, `It cannot be unpacked (${errorMessage(error)})`);
      }
    }
  }

  const outcomes = await Promise.allSettled(Array.from({ length: UNPACKED_AT_ONCE }, work));
  opened.close();
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  return files;
}

/** Goes down to the zips that hold the files. None of those is unpacked before all have been counted. */
async function innermost(zips: Zip[], scratch: string): Promise<Listing[]> {
  const totals: Totals = { files: 0, bytes: 0, directoryBytes: 0 };
  const found: Listing[] = [];
  async function visit(zip: Zip, depth: number): Promise<void> {
    const listing = await listZip(zip, totals);
    const parts = new Set(partsAmong(listing.entries.keys()));
    if (parts.size === 0) return void found.push(listing);
    if (depth >= LIMITS.zipDepth)
      throw new Problem(413, 'too_large', `Zips can lie at most ${LIMITS.zipDepth} deep in one another.`);
    const files = (await unpack(listing, scratch)).filter((file) => parts.has(file.path));
    // Without one of its parts, an export would look as if those pages had been deleted.
    for (const [name, reason] of listing.skipped)
      if (partsAmong([name]).length > 0)
        throw unsupportedType(`${name} in the zip cannot be read: ${reason}.`);
    for (const file of files.sort(byPath)) await visit(file, depth + 1);
  }
  for (const zip of zips) await visit(zip, 1);
  return found;
}

/** Refuses a file that is no zip or is past a limit. Only the zips inside it are unpacked, into `scratch`. */
export async function checkZip(location: string, scratch: string): Promise<void> {
  await innermost([{ location }], scratch);
}

/** Unpacks a zip, or the parts of one export, into `scratch`, as one source. */
export async function readZips(zips: Zip[], scratch: string): Promise<Source> {
  const files = new Map<string, SourceFile>();
  const skipped: Source['skipped'] = [];
  for (const listing of await innermost(zips, scratch)) {
    for (const file of await unpack(listing, scratch)) {
      if (files.has(file.path)) listing.skipped.set(file.path, IN_TWO_PARTS);
      else files.set(file.path, file);
    }
    for (const [inside, reason] of listing.skipped) skipped.push({ path: inside, reason });
  }
  return { files: indexFiles([...files.values()]), skipped, zipped: true };
}
