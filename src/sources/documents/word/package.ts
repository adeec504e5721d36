import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { LIMITS } from '../../../contracts/limits';
import { errorMessage } from '../../../platform/operator-error';
import { entryBytes } from '../../files/entry-bytes';
import { DocumentError, megabytes, pastLimit } from '../document-error';
import { OLD_WORD } from '../kinds';

/** The parts of a .docx, which is a zip. Their names ignore letter case. */
export interface WordPackage {
  /** In lower case. */
  names: string[];
  has(name: string): boolean;
  bytes(name: string): Promise<Buffer>;
}

/** The container of Word 97, in which later versions still wrap a file that has a password. */
const COMPOUND_FILE = 'd0cf11e0a1b11ae1';

function keyOf(name: string): string {
  return name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

function listParts(zip: ZipFile): Promise<Map<string, Entry>> {
  const parts = new Map<string, Entry>();
  let unpacked = 0;
  return new Promise((resolve, reject) => {
    zip.on('error', reject).on('end', () => resolve(parts));
    zip.on('entry', (entry: Entry) => {
      // The reader fails a part that turns out longer than it declares.
      unpacked += entry.uncompressedSize;
      if (unpacked > LIMITS.documentUnpackedBytes)
        return reject(pastLimit(`it unpacks to more than ${megabytes(LIMITS.documentUnpackedBytes)}`));
      parts.set(keyOf(entry.fileNameRaw.toString()), entry);
      zip.readEntry();
    });
    zip.readEntry();
  });
}

/** Lends the opened file. Whatever goes wrong with it is thrown as a `DocumentError`. */
export async function withPackage<T>(location: string, use: (parts: WordPackage) => Promise<T>): Promise<T> {
  const bytes = readFileSync(location);
  if (bytes.toString('hex', 0, 8) === COMPOUND_FILE) {
    throw bytes.includes('EncryptedPackage', 0, 'utf16le')
      ? new DocumentError('locked', 'The Word file is locked with a password, so its text cannot be read')
      : new DocumentError('unsupported', OLD_WORD);
  }
  try {
    const options = { lazyEntries: true, decodeStrings: false };
    const zip = await promisify<Buffer, yauzl.Options, ZipFile>(yauzl.fromBuffer)(bytes, options);
    const parts = await listParts(zip);
    return await use({
      names: [...parts.keys()],
      has: (name) => parts.has(keyOf(name)),
      async bytes(name) {
        const entry = parts.get(keyOf(name));
        if (!entry) throw new Error(`${name} is missing`);
        return buffer(entryBytes(zip, entry));
      },
    });
  } catch (error) {
    if (error instanceof DocumentError) throw error;
    const cause = errorMessage(error)
      .split(/\.\s|\n/, 1)[0]
      ?.slice(0, 200);
    throw new DocumentError('damaged', `The Word file is damaged (${cause})`);
  }
}
