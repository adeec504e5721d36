import type { ImportOptions } from '../../contracts/imports';
import { systemActor } from '../../plugins/access/server';
import type { Imported } from '../../plugins/transfer/server';
import { openHub } from '../hub';
import { CommandImport } from './command-import';

export interface ImportFlags {
  tenant: string;
  json?: true;
  watch?: true;
}

/** Loads the hub in this process, and imports. With `watch` it goes on after `report`. */
export async function importHere(
  location: string,
  options: ImportOptions,
  flags: ImportFlags,
  report: (imported: Imported) => void,
): Promise<void> {
  await openHub({ serves: false });
  const run = new CommandImport(
    await systemActor({ slug: flags.tenant }, 'import'),
    location,
    options,
    flags.watch,
  );
  report(await run.begin());
  await run.follow(flags.json);
}
