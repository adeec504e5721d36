import { readdirSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { LIMITS } from '../../contracts/limits';
import { errorCode } from '../../platform/operator-error';
import { Problem } from '../../platform/problem';
import {
  indexFiles,
  isToolFolder,
  type Skip,
  type Source,
  type SourceFile,
  TOOL_FOLDER_REASON,
} from './source';

export function unreadable(error: unknown): string {
  const code = errorCode(error);
  if (code === 'EACCES' || code === 'EPERM') return 'No permission to read it';
  if (code === 'ENOENT') return 'It leads nowhere, or its name is not Unicode';
  return `It cannot be read (${code ?? 'unknown cause'})`;
}

function isWithin(folder: string, location: string): boolean {
  const relative = path.relative(folder, location);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** Lists a folder. `dataFolder` is the hub's own, which holds secrets and is never entered. */
export async function readFolder(folder: string, dataFolder: string): Promise<Source> {
  const root = realpathSync(folder);
  const files: SourceFile[] = [];
  const skipped: Skip[] = [];
  let entries = 0;

  function refusal(location: string, ancestors: string[]): string | null {
    if (!isWithin(root, location)) return 'A symbolic link that leads out of the folder';
    if (ancestors.includes(location)) return 'A symbolic link that leads in a circle';
    if (isWithin(dataFolder, location) && !isWithin(dataFolder, root)) return "The hub's data folder";
    return path.relative(root, location).split(path.sep).some(isToolFolder) ? TOOL_FOLDER_REASON : null;
  }

  async function walk(directory: string, prefix: string, ancestors: string[]): Promise<void> {
    await setImmediate();
    for (const entry of readdirSync(directory, { withFileTypes: true })) {
      if (++entries > LIMITS.importFiles) throw tooManyFiles();
      const inside = prefix + entry.name;
      try {
        const written = path.join(directory, entry.name);
        const location = entry.isSymbolicLink() ? realpathSync(written) : written;
        const reason = entry.isFile() ? null : refusal(location, ancestors);
        const stats = reason ? null : statSync(location);
        if (stats?.isDirectory()) await walk(location, `${inside}/`, [...ancestors, location]);
        else if (stats?.isFile())
          files.push({ path: inside, location, size: stats.size, changedAt: stats.ctimeMs });
        else skipped.push({ path: inside, reason: reason ?? 'Not a regular file' });
      } catch (error) {
        if (error instanceof Problem) throw error;
        skipped.push({ path: inside, reason: unreadable(error) });
      }
    }
  }

  await walk(root, '', [root]);
  return { files: indexFiles(files), skipped };
}

export function tooManyFiles(): Problem {
  const limit = LIMITS.importFiles.toLocaleString('en');
  return new Problem(413, 'too_large', `An import can hold at most ${limit} files. Split it up.`);
}
