import { isUtf8 } from 'node:buffer';
import { promisify } from 'node:util';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { LIMITS } from '../../contracts/limits';
import { errorCode } from '../../platform/operator-error';
import { Problem, tooLarge, unsupportedType } from '../../platform/problem';
import { tooManyFiles } from './read-folder';
import { isToolFolder, TOOL_FOLDER_REASON } from './source';

const UNIX_TYPE = 0o170000;
const UNIX_SYMLINK = 0o120000;
const UTF8_FLAG = 0x800;

/** What the zips of one import have declared so far. */
export interface Totals {
  files: number;
  bytes: number;
  /** Of names, comments and further fields, which are held in memory. */
  directoryBytes: number;
}

/** A zip on disk. One that came out of another, or out of a folder, has a `path` there. */
export interface Zip {
  location: string;
  path?: string;
}

export interface Listing {
  zip: Zip;
  /** By path. */
  entries: Map<string, Entry>;
  /** The reasons, by path. */
  skipped: Map<string, string>;
}

/** Many tools write UTF-8 names without saying so, and Windows writes backslashes. */
function nameOf(entry: Entry): string {
  const flags = entry.generalPurposeBitFlag | (isUtf8(entry.fileNameRaw) ? UTF8_FLAG : 0);
  const name = yauzl.getFileNameLowLevel(flags, entry.fileNameRaw, entry.extraFields, false);
  return name.replaceAll('\0', '\uFFFD');
}

function count(entry: Entry, totals: Totals): Problem | undefined {
  // The reader fails an entry that turns out longer than it declares.
  totals.bytes += entry.uncompressedSize;
  totals.directoryBytes += entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength;
  if (totals.bytes > LIMITS.importUnpackedBytes)
    return tooLarge('What the zip unpacks to', LIMITS.importUnpackedBytes);
  return totals.directoryBytes > LIMITS.zipDirectoryBytes
    ? tooLarge("The zip's list of files", LIMITS.zipDirectoryBytes)
    : undefined;
}

function listEntries(zip: ZipFile, totals: Totals): Promise<Entry[]> {
  totals.files += zip.entryCount;
  if (totals.files > LIMITS.importFiles) throw tooManyFiles();
  const entries: Entry[] = [];
  return new Promise((resolve, reject) => {
    zip.on('error', reject).on('end', () => resolve(entries));
    zip.on('entry', (entry: Entry) => {
      const problem = count(entry, totals);
      if (problem) return reject(problem);
      entries.push(entry);
      zip.readEntry();
    });
    zip.readEntry();
  });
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
    if (name.endsWith('/')) continue;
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

export function openZip({ location }: Zip): Promise<ZipFile> {
  const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
  return promisify<string, yauzl.Options, ZipFile>(yauzl.open)(location, options);
}

/** Refuses a file that is no zip or takes the totals past a limit, without unpacking it. */
export async function listZip(zip: Zip, totals: Totals): Promise<Listing> {
  let opened: ZipFile | undefined;
  try {
    opened = await openZip(zip);
    const skipped = new Map<string, string>();
    return { zip, entries: select(await listEntries(opened, totals), skipped), skipped };
  } catch (error) {
    if (error instanceof Problem || errorCode(error)) throw error;
    throw unsupportedType(`${zip.path ?? 'The file'} is not a zip, or it is damaged or incomplete.`);
  } finally {
    opened?.close();
  }
}
