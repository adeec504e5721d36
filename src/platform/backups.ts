import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { dataPath } from './data-folder';

export const BACKUP_FOLDER = 'backups';

/** The time in a form that sorts, and that every file system takes in a name. */
export function timeStamp(): string {
  return new Date().toISOString().replace(/:|\.\d+/g, '');
}

export function backupName(kind: string): string {
  return `${kind}-${timeStamp()}.tar`;
}

/** The paths of the backups that the hub made by its schedule, newest first. */
export async function scheduledBackups(): Promise<string[]> {
  const names = existsSync(dataPath(BACKUP_FOLDER)) ? await readdir(dataPath(BACKUP_FOLDER)) : [];
  return names
    .filter((name) => /^auto-[\d-]+T\d+Z\.tar$/.test(name))
    .sort()
    .reverse()
    .map((name) => dataPath(BACKUP_FOLDER, name));
}
