import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/hub';

/** The commit of the last release. */
export const RELEASE = 'ab60f1d';

/** A copy of the project may come without its history. */
export function hasRelease(): boolean {
  return spawnSync('git', ['cat-file', '-e', `${RELEASE}^{commit}`], { cwd: ROOT }).status === 0;
}

/** Builds the release from this repository's history, on this checkout's dependencies, and gives its folder. */
export function buildRelease(work: string): string {
  const folder = path.join(work, `release-${RELEASE}`);
  if (existsSync(path.join(folder, 'dist/.server'))) return folder;
  mkdirSync(folder, { recursive: true });
  const archive = execFileSync('git', ['archive', RELEASE], { cwd: ROOT, maxBuffer: 2 ** 28 });
  execFileSync('tar', ['-x', '-C', folder], { input: archive });
  if (!existsSync(path.join(folder, 'node_modules')))
    symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'));
  // Not its setup script, which would install into the linked folder.
  const build = "await (await import('./scripts/build-server.mjs')).buildServer()";
  execFileSync(process.execPath, ['--input-type=module', '-e', build], { cwd: folder, stdio: 'inherit' });
  return folder;
}
