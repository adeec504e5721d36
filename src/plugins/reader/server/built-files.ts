import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { APP_ROOT } from '../../../platform/data-folder';
import { errorCode } from '../../../platform/operator-error';

/** A file that scripts/build-reader.mjs wrote, or null. */
export async function readBuilt(...name: string[]): Promise<Buffer | null> {
  try {
    return await readFile(path.join(APP_ROOT, 'public', 'ui', ...name));
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return null;
    throw error;
  }
}
