import { publicUrl } from '../../settings';
import { PANEL_PATH, READER_PATH } from '../../contracts/addresses';
import { OperatorError } from '../../platform/operator-error';
import { ensureFirstAdmin } from '../../plugins/access/server';
import { checkLocation } from '../../plugins/transfer/server';
import { importFirstPages, type StartFlags } from '../first-pages';
import { openHub, startBackgroundWork } from '../hub';
import { checkPort, listen } from '../listen';

export async function start(folder: string | undefined, flags: StartFlags): Promise<void> {
  if (folder === undefined && (flags.watch ?? flags.prune))
    throw new OperatorError('--watch and --prune need a folder: techdocs start FOLDER --watch');
  if (folder !== undefined) await checkLocation(folder);
  await checkPort();
  const strapi = await openHub({ serves: true });
  // Shown at once: a start that is cut short later must not lose a generated password.
  const admin = await ensureFirstAdmin();
  const signIn =
    admin &&
    `First sign-in: ${admin.email}  password: ${admin.generatedPassword ?? '(TECHDOCS_ADMIN_PASSWORD)'}`;
  if (signIn) console.log(admin.generatedPassword ? `${signIn}  (shown only once)` : signIn);
  const imported = await importFirstPages(folder, flags);
  await listen(strapi);
  await startBackgroundWork();
  console.log(`
TechDocs Hub is ready. Ctrl-C stops it.
  Reader       ${publicUrl()}${READER_PATH}
  Admin panel  ${publicUrl()}${PANEL_PATH}
  API          ${publicUrl()}/api/docs
`);
  await imported?.follow();
}
