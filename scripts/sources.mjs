import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * The files below some folders, relative to the project and with forward slashes.
 * @param {string[]} folders
 * @returns {string[]}
 */
export function filesUnder(...folders) {
  return folders
    .filter((folder) => existsSync(path.join(ROOT, folder)))
    .flatMap((folder) => readdirSync(path.join(ROOT, folder), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(ROOT, path.join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .sort();
}

/**
 * Runs `make` unless it last ran on the same inputs. The record lives inside its output.
 * @param {string} record
 * @param {string[]} inputs
 * @param {() => Promise<void> | void} make
 * @returns {Promise<void>}
 */
export async function whenChanged(record, inputs, make) {
  const hash = createHash('sha256');
  for (const input of inputs) hash.update(input).update(readFileSync(path.join(ROOT, input)));
  const fingerprint = hash.digest('hex');
  const file = path.join(ROOT, record);
  if (existsSync(file) && readFileSync(file, 'utf8') === fingerprint) return;
  rmSync(file, { force: true });
  await make();
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, fingerprint);
}
