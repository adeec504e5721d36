import { isUtf8 } from 'node:buffer';
import { createWriteStream } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { LIMITS } from '../../contracts/limits';
import { errorCode, errorMessage } from '../../platform/operator-error';
import { Problem, tooLarge, unsupportedType } from '../../platform/problem';
import { tooManyFiles } from './read-folder';
import { indexFiles, isToolFolder, type Source, type SourceFile, TOOL_FOLDER_REASON } from './source';

const UNIX_TYPE = 0o170000;
const UNIX_SYMLINK = 0o120000;
const UTF8_FLAG = 0x800;
const UNPACKED_AT_ONCE = 8;

/** Many tools write UTF-8 names without saying so, and Windows writes backslashes. */
function nameOf(entry: Entry): string {
  const flags = entry.generalPurposeBitFlag | (isUtf8(entry.fileNameRaw) ? UTF8_FLAG : 0);
  const name = yauzl.getFileNameLowLevel(flags, entry.fileNameRaw, entry.extraFields, false);
  return name.replaceAll('\0', '\uFFFD');
}

function listEntries(zip: ZipFile): Promise<Entry[]> {
  if (zip.entryCount > LIMITS.importFiles) throw tooManyFiles();
  const entries: Entry[] = [];
  let unpacked = 0;
  return new Promise((resolve, reject) => {
    zip.on('error', reject).on('end', () => resolve(entries));
    zip.on('entry', (entry: Entry) => {
      // The reader fails an entry that turns out longer than it declares.
      unpacked += entry.uncompressedSize;
      if (unpacked > LIMITS.importUnpackedBytes) {
        return reject(tooLarge('What the zip unpacks to', LIMITS.importUnpackedBytes));
      }
      if (!nameOf(entry).endsWith('/')) entries.push(entry);
      zip.readEntry();
    });
    zip.readEntry();
  });
}

async function openZip(file: string): Promise<{ zip: ZipFile; entries: Entry[] }> {
  let zip: ZipFile | undefined;
  try {
    const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
    zip = await promisify<string, yauzl.Options, ZipFile>(yauzl.open)(file, options);
    return { zip, entries: await listEntries(zip) };
  } catch (error) {
    zip?.close();
    if (error instanceof Problem || errorCode(error)) throw error;
    throw unsupportedType('The file is not a zip, or it is damaged or incomplete.');
  }
}

/** Refuses a file that is no zip or is past a limit, without unpacking it. */
export async function checkZip(file: string): Promise<void> {
  (await openZip(file)).zip.close();
}

function refusal(entry: Entry, name: string): string | null {
  if (/^(?:\/|[a-z]:)|(?:^|\/)\.\.(?:\/|$)/i.test(name)) return 'Its path leads out of the zip';
  if (((entry.externalFileAttributes >>> 16) & UNIX_TYPE) === UNIX_SYMLINK) return 'A symbolic link';
  return entry.isEncrypted() ? 'It is encrypted' : null;
}

function select(entries: Entry[], skipped: Map<string, string>): Map<string, Entry> {
  const selected = new Map<string, Entry>();
  for (const entry of entries) {
    const name = nameOf(entry);
    const segments = name.split('/').filter((segment) => segment !== '' && segment !== '.');
    const inside = segments.join('/');
    const tool = segments.findIndex(isToolFolder);
    const reason = refusal(entry, name);
    if (reason) skipped.set(name, reason);
    else if (tool >= 0) skipped.set(segments.slice(0, tool + 1).join('/'), TOOL_FOLDER_REASON);
    else if (selected.has(inside)) skipped.set(inside, 'The zip holds this name again; the first was read');
    else selected.set(inside, entry);
  }
  return selected;
}

/**
 * Unpacks a zip into `folder`. Files are stored under numbers, so an entry's name
 * never reaches the file system.
 */
export async function readZip(file: string, folder: string): Promise<Source> {
  const { zip, entries } = await openZip(file);
  const openEntry = promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  const skipped = new Map<string, string>();
  const files: SourceFile[] = [];
  const queue = [...select(entries, skipped)].entries();

  async function unpack(): Promise<void> {
    for (const [number, [inside, entry]] of queue) {
      const location = path.join(folder, String(number));
      try {
        await pipeline(await openEntry(entry), createWriteStream(location));
        files.push({ path: inside, location, size: entry.uncompressedSize });
      } catch (error) {
        if (/^E[A-Z]+$/.test(errorCode(error) ?? '')) throw error;
        skipped.set(inside, `It cannot be unpacked (${errorMessage(error)})`);
      }
    }
  }

  const outcomes = await Promise.allSettled(Array.from({ length: UNPACKED_AT_ONCE }, unpack));
  zip.close();
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  return {
    files: indexFiles(files),
    skipped: [...skipped].map(([inside, reason]) => ({ path: inside, reason })),
    zipped: true,
  };
}
