import { readFileSync } from 'node:fs';
import path from 'node:path';

/** Reads no settings, so that `--version` works with bad ones. */
export function hubVersion(): string {
  const manifest = readFileSync(path.join(__dirname, '../../../package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
