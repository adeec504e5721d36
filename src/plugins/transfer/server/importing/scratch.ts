import { mkdtemp, readdir, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { dataFolder } from '../../../../platform/data-folder';

const STALE_MS = 24 * 60 * 60 * 1000;

function remove(folder: string): Promise<void> {
  return rm(folder, { recursive: true, force: true });
}

/** Lends a private folder, and clears away those that killed imports left behind. */
export async function withScratch<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const root = dataFolder('imports', 'scratch');
  for (const name of await readdir(root)) {
    const stats = await stat(path.join(root, name)).catch(() => undefined);
    if (stats && stats.mtimeMs < Date.now() - STALE_MS) await remove(path.join(root, name));
  }
  const folder = await mkdtemp(root + path.sep);
  try {
    return await use(folder);
  } finally {
    await remove(folder);
  }
}
