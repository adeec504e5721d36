import { open, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { OperatorError } from '../../platform/operator-error';
import { exitSignal } from '../exit';
import { lackOfRoom } from './room';
import { streamBackup, type Written } from './stream-backup';

/**
 * Writes the database, the attachments, the media library and the secret to `file`, which appears only once it is
 * whole and on disk. The database has to be open.
 */
export async function writeBackup(file: string, { fromCopy }: { fromCopy: boolean }): Promise<Written> {
  const obstacle = await lackOfRoom(fromCopy, path.resolve(path.dirname(file)));
  if (obstacle) throw new OperatorError(obstacle);
  const partial = `${file}.${process.pid}.partial`;
  let written: Written | undefined;
  async function* chunks(): AsyncGenerator<Buffer> {
    written = yield* streamBackup({ fromCopy, signal: exitSignal });
  }
  const handle = await open(partial, 'w', 0o600);
  try {
    for await (const chunk of chunks()) {
      exitSignal.throwIfAborted();
      await handle.appendFile(chunk);
    }
    await handle.sync();
    await handle.close();
    await rename(partial, file);
  } finally {
    await handle.close();
    await rm(partial, { force: true });
  }
  return written as Written;
}
