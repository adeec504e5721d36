import { OperatorError } from '../../platform/operator-error';
import { checkLocation } from '../../sources/files/check-location';
import { announceFirstAdmin, whenServing } from '../../standalone/lifecycle';
import { refuseInApp } from '../host-app';
import { importFirstPages, type StartFlags } from '../first-pages';
import { openHub } from '../hub';
import { checkPort, listen } from '../listen';

export async function start(folder: string | undefined, flags: StartFlags): Promise<void> {
  refuseInApp('Start the app, and bring a folder in with "npx techdocs import".');
  if (folder === undefined && (flags.watch ?? flags.prune))
    throw new OperatorError('--watch and --prune need a folder: techdocs start FOLDER --watch');
  if (folder !== undefined) await checkLocation(folder);
  await checkPort();
  const strapi = await openHub({ serves: true });
  await announceFirstAdmin();
  const imported = await importFirstPages(folder, flags);
  await listen(strapi);
  await whenServing();
  await imported?.follow();
}
