import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { errorCode } from '../../../platform/operator-error';
import { host } from '../../../platform/strapi';

/** A file that scripts/build-reader.mjs wrote, or null. */
export async function readBuilt(...name: string[]): Promise<Buffer | null> {
  try {
    return await readFile(path.join(host().dirs.app.root, 'public', 'ui', ...name));
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return null;
    throw error;
  }
}
