import { setFlagsFromString } from 'node:v8';
import { ImportOptions } from '../../contracts/imports';
import { validate } from '../../platform/problem';
import { systemActor } from '../../plugins/access/server';
import { checkLocation } from '../../plugins/transfer/server';
import { openHub } from '../hub';
import { summarise } from '../import-summary';
import { CommandImport } from '../importing/command-import';

export async function importFolder(
  location: string,
  flags: { tenant: string; json?: true; watch?: true },
): Promise<void> {
  const options = validate(ImportOptions, flags, 'options');
  await checkLocation(location);
  // V8 would let each thread's heap grow to four times what is live before it collects.
  setFlagsFromString('--heap-growing-percent=50');
  await openHub({ serves: false });
  const actor = await systemActor({ slug: flags.tenant }, 'import');
  const run = new CommandImport(actor, location, options, flags.watch);
  const imported = await run.begin();
  console.log(flags.json ? JSON.stringify(imported.report) : summarise(imported, actor.tenantSlug));
  await run.follow(flags.json);
}
