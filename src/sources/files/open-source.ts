import { stat } from 'node:fs/promises';
import path from 'node:path';
import { dataPath } from '../../platform/data-folder';
import { errorCode, OperatorError } from '../../platform/operator-error';
import { readFolder } from './read-folder';
import { readZip } from './read-zip';
import type { Source } from './source';

/** Fails in one line, before any slow work, if there is nothing at `location`. */
export async function checkLocation(location: string): Promise<void> {
  await stat(location).catch((error: unknown) => {
    if (errorCode(error) !== 'ENOENT') throw error;
    throw new OperatorError(`There is no folder or zip at ${path.resolve(location)}.`);
  });
}

/** A zip is unpacked into `scratch`. */
export async function openSource(location: string, scratch: string): Promise<Source> {
  return (await stat(location)).isDirectory() ? readFolder(location, dataPath()) : readZip(location, scratch);
}
