import { MANIFEST_FILE } from '../formats/export/manifest';
import { isHidden } from '../paths';
import { indexFiles, type Source } from './source';

/**
 * A zip of a folder holds that folder, and is read as the folder itself. `known` are the paths of earlier
 * imports: if they begin with the same name, it is a part of the site and stays.
 */
export function unwrap(source: Source, known: string[]): Source {
  // An export's top is where its manifest lies, though all its pages may be in one folder.
  if (source.files.has(MANIFEST_FILE)) return source;
  const all = [...source.files.values()];
  const visible = all.filter((file) => !isHidden(file.path.split('/', 1)[0] ?? ''));
  const wrapper = /^[^/]+\//.exec(visible[0]?.path ?? '')?.[0];
  if (!source.zipped || !wrapper || !visible.every((file) => file.path.startsWith(wrapper))) return source;
  const alsoInside = all.some((file) => file.path.startsWith(wrapper + wrapper));
  if (!alsoInside && known.some((path) => path.startsWith(wrapper))) return source;

  const strip = <T extends { path: string }>(entry: T): T =>
    entry.path.startsWith(wrapper) ? { ...entry, path: entry.path.slice(wrapper.length) } : entry;
  return { ...source, files: indexFiles(all.map(strip)), skipped: source.skipped.map(strip) };
}
