import { setFlagsFromString } from 'node:v8';
import { ImportOptions } from '../../contracts/imports';
import { validate } from '../../platform/problem';
import { systemActor } from '../../plugins/access/server';
import { checkLocation, importPages } from '../../plugins/transfer/server';
import { openHub } from '../hub';
import { summarise } from '../import-summary';
import { withProgress } from '../progress';

export async function importFolder(location: string, flags: { tenant: string; json?: true }): Promise<void> {
  const options = validate(ImportOptions, flags, 'options');
  await checkLocation(location);
  // V8 would let each thread's heap grow to four times what is live before it collects.
  setFlagsFromString('--heap-growing-percent=50');
  await openHub({ serves: false });
  const actor = await systemActor({ slug: flags.tenant }, 'import');
  const imported = await withProgress('Importing', (watcher) =>
    importPages(actor, location, options, watcher),
  );
  console.log(flags.json ? JSON.stringify(imported.report) : summarise(imported, actor.tenantSlug));
}
