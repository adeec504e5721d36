import { stat } from 'node:fs/promises';
import path from 'node:path';
import { errorCode, OperatorError } from '../../platform/operator-error';

/** Fails in one line, before any slow work, if there is nothing at `location`. */
export async function checkLocation(location: string): Promise<void> {
  await stat(location).catch((error: unknown) => {
    if (errorCode(error) !== 'ENOENT') throw error;
    throw new OperatorError(`There is no folder or zip at ${path.resolve(location)}.`);
  });
}
