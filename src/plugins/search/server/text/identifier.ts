import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { eld } from 'eld';

const ENTRY = 'eld/src/entries/static.extrasmall.js';

let identifier: typeof eld | undefined;

/** It takes 80 MB, so it is loaded at the first text that needs it. The package has no entry for `require`. */
function load(): typeof eld {
  const require = createRequire(__filename);
  const files = (require.resolve.paths('eld') ?? []).map((folder) => path.join(folder, ENTRY));
  return (require(files.find((file) => existsSync(file)) ?? ENTRY) as { eld: typeof eld }).eld;
}

/** How well the start of a text fits each of sixty languages, from 0 to 1, best first. */
export function languageScores(text: string): Map<string, number> {
  identifier ??= load();
  return new Map(Object.entries(identifier.detect(text).getScores()));
}
