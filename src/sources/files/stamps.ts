import { stat } from 'node:fs/promises';
import { dataPath } from '../../platform/data-folder';
import { readFolder } from './read-folder';

/** By path, something that differs whenever a file has been written. A zip or other single file has the empty path. */
export type Stamps = Map<string, string>;

export async function readStamps(location: string): Promise<Stamps> {
  const stats = await stat(location);
  const files = stats.isDirectory()
    ? (await readFolder(location, dataPath())).files.values()
    : [{ path: '', location, size: stats.size, changedAt: stats.ctimeMs }];
  return new Map(Array.from(files, ({ path, size, changedAt }) => [path, `${size} ${changedAt}`]));
}

/** The paths that were added, written or removed. */
export function changesBetween(before: Stamps, after: Stamps): string[] {
  return [
    ...[...after.keys()].filter((path) => before.get(path) !== after.get(path)),
    ...[...before.keys()].filter((path) => !after.has(path)),
  ];
}
