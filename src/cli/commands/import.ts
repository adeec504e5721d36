import path from 'node:path';
import { ImportOptions } from '../../contracts/imports';
import { validate } from '../../platform/problem';
import type { Imported } from '../../plugins/transfer/server';
import { checkLocation } from '../../sources/files/check-location';
import { askRunningHub } from '../errand';
import { summarise } from '../import-summary';
import type { ImportFlags } from '../importing/import-here';
import { isSmall } from '../importing/is-small';
import { withProgress } from '../progress';

export async function importFolder(location: string, flags: ImportFlags): Promise<void> {
  const options = validate(ImportOptions, flags, 'options');
  await checkLocation(location);
  const report = (imported: Imported): void =>
    console.log(flags.json ? JSON.stringify(imported.report) : summarise(imported, flags.tenant));
  const errand = { tenant: flags.tenant, location: path.resolve(location), options };
  const done =
    !flags.watch &&
    isSmall(location) &&
    (await withProgress('Importing', (watcher) => askRunningHub('importPages', errand, watcher)));
  if (done) report(done.output);
  else await (await import('../importing/import-here')).importHere(location, options, flags, report);
}
