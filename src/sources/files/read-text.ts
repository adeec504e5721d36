import { readFileSync } from 'node:fs';
import { LIMITS } from '../../contracts/limits';
import { errorCode, errorMessage } from '../../platform/operator-error';
import { tooLarge } from '../../platform/problem';
import { type Decoded, decodeText } from './decode';
import { unreadable } from './read-folder';
import type { SourceFile } from './source';

/** UTF-16 can take twice the bytes of the text that is stored. */
const MOST_BYTES = 2 * LIMITS.pageBytes + 2;

/** Throws, in words fit for the report, if the file is too large or binary. */
export function readText(file: SourceFile, encoding?: string): Decoded {
  if (file.size > MOST_BYTES) throw tooLarge('The file', LIMITS.pageBytes);
  const decoded = decodeText(readFileSync(file.location), encoding);
  if (!decoded) throw new Error('A binary file, not text');
  if (Buffer.byteLength(decoded.text) > LIMITS.pageBytes) throw tooLarge('The file', LIMITS.pageBytes);
  return decoded;
}

/** Why a file could not be used, for the report. It never names the file's place on disk. */
export function failureOf(error: unknown): string {
  return /^E[A-Z]+$/.test(errorCode(error) ?? '') ? unreadable(error) : errorMessage(error);
}
