import { publicUrl } from '../../../config/settings';
import { PANEL_PATH, READER_PATH } from '../../contracts/addresses';
import { ensureFirstAdmin } from '../../plugins/access/server';
import { checkLocation } from '../../plugins/transfer/server';
import { importFirstPages } from '../first-pages';
import { openHub, startBackgroundWork } from '../hub';
import { checkPort, listen } from '../listen';

export async function start(folder: string | undefined): Promise<void> {
  if (folder !== undefined) await checkLocation(folder);
  await checkPort();
  const strapi = await openHub({ serves: true });
  // Shown at once: a start that is cut short later must not lose a generated password.
  const admin = await ensureFirstAdmin();
  const signIn =
    admin &&
    `First sign-in: ${admin.email}  password: ${admin.generatedPassword ?? '(TECHDOCS_ADMIN_PASSWORD)'}`;
  if (signIn) console.log(admin.generatedPassword ? `${signIn}  (shown only once)` : signIn);
  await importFirstPages(folder);
  await listen(strapi);
  await startBackgroundWork();
  console.log(`
TechDocs Hub is ready. Ctrl-C stops it.
  Reader       ${publicUrl}${READER_PATH}
  Admin panel  ${publicUrl}${PANEL_PATH}
  API          ${publicUrl}/api/docs
`);
}
