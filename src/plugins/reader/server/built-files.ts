import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Renderer } from '../../../contracts/opening';
import { APP_ROOT } from '../../../platform/data-folder';
import { errorCode } from '../../../platform/operator-error';
import { Problem } from '../../../platform/problem';
import { hosting } from '../../../settings';

const FOLDER = path.join(APP_ROOT, 'public', 'ui');

/** A file that scripts/build-reader.mjs wrote, or null. */
export async function readBuilt(...name: string[]): Promise<Buffer | null> {
  try {
    return await readFile(path.join(FOLDER, ...name));
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return null;
    throw error;
  }
}

/** With the sub-path before each of its files. */
export async function builtPage(name: string): Promise<string> {
  const page = await readBuilt(name);
  if (!page)
    throw new Problem(503, 'reader_not_built', 'The reader has not been built. `npm start` builds it.');
  return page.toString().replace(/ (?:src|href)="(?=\/)/g, (start) => start + hosting.basePath);
}

export interface BuiltReader {
  template: string;
  renderer: Renderer;
}

let built: BuiltReader | undefined;

export async function builtReader(): Promise<BuiltReader> {
  return (built ??= {
    template: await builtPage('index.html'),
    renderer: createRequire(__filename)(path.join(FOLDER, 'renderer.cjs')) as Renderer,
  });
}
