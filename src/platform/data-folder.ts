import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { environment } from './environment';

/** The installed package, which holds `dist`, `database`, `docs` and `public`. */
export const APP_ROOT = path.resolve(__dirname, '../../..');

export function dataPath(...segments: string[]): string {
  return path.join(environment().dataFolder, ...segments);
}

/** A folder under the data folder, made private to its owner if it is new. */
export function dataFolder(...segments: string[]): string {
  const folder = dataPath(...segments);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return folder;
}
