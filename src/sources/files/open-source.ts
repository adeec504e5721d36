import { stat } from 'node:fs/promises';
import path from 'node:path';
import { dataPath } from '../../platform/data-folder';
import { kindOf } from '../documents/kinds';
import { isPage } from '../paths';
import { readFolder } from './read-folder';
import { partsAmong, readZips } from './read-zip';
import type { Source, SourceFile } from './source';

/** A folder that holds only zips is read as the parts of one export. */
async function openFolder(location: string, scratch: string): Promise<Source> {
  const folder = await readFolder(location, dataPath());
  const parts = partsAmong(folder.files.keys()).map((part) => folder.files.get(part) as SourceFile);
  if (parts.length === 0) return folder;
  const merged = await readZips(parts, scratch);
  return { ...merged, skipped: [...folder.skipped, ...merged.skipped] };
}

export function singleFile(file: SourceFile): Source {
  return { files: new Map([[file.path, file]]), skipped: [], isSingle: true };
}

/** A zip is unpacked into `scratch`. */
export async function openSource(location: string, scratch: string): Promise<Source> {
  const stats = await stat(location);
  if (stats.isDirectory()) return openFolder(location, scratch);
  const name = path.basename(location);
  return isPage(name) || kindOf(name)
    ? singleFile({ path: name, location, size: stats.size })
    : readZips([{ location }], scratch);
}
