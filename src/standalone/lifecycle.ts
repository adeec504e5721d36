/** What the hub needs around it when this project is the Strapi app: a database, a first admin and backups. */
import type { Core } from '@strapi/strapi';
import { READER_PATH } from '../contracts/addresses';
import { isEmbedded } from '../platform/db/connection';
import { ensureFirstAdmin, ensureStrapiRoles } from '../plugins/access/server';
import { hosting, pathOf, publicUrl } from '../settings';
import { serviceRoutes } from '../contracts/service';
import { workStarted } from '../strapi/background';
import { offerDownloads } from './backup/offer';
import { scheduleBackups } from './backup/scheduled';
import { claimDatabase, openDatabase } from './database/open';
import { withPreparedDatabase } from './database/preflight';
import { prepareFormat } from './database/upgrade';
import { takeErrands } from './errands/take';
import { cleanUp } from './exit';
import { forgotPassword } from './forgot-password';
import { oldPanelAddresses } from './old-addresses';
import { panelDocument } from './panel-document';
import { indexRoutes } from './route-index';

let endTurn = (): void => undefined;
let serving: Promise<void> = Promise.resolve();

/** Until Strapi has loaded, other processes on the same server wait their turn. */
export async function register({ strapi }: { strapi: Core.Strapi }): Promise<void> {
  strapi.server.use(oldPanelAddresses);
  if (hosting.basePath !== '') strapi.server.use(panelDocument);
  strapi.server.use(forgotPassword);
  indexRoutes(strapi.server);
  offerDownloads();
  await openDatabase();
  await new Promise<void>((resolve, reject) => {
    withPreparedDatabase(async (client) => {
      await prepareFormat(client);
      resolve();
      await new Promise<void>((end) => (endTurn = end));
    }).catch(reject);
  });
}

/** Shown at once: a start that is cut short later must not lose a generated password. */
export async function announceFirstAdmin(): Promise<void> {
  const admin = await ensureFirstAdmin();
  if (!admin) return;
  const password = admin.generatedPassword
    ? `${admin.generatedPassword}  (shown only once)`
    : '(TECHDOCS_ADMIN_PASSWORD)';
  console.log(`First sign-in: ${admin.email}  password: ${password}`);
}

async function serve(): Promise<void> {
  await claimDatabase();
  await announceFirstAdmin();
  await workStarted();
  await takeErrands();
  if (isEmbedded()) scheduleBackups();
  console.log(`
TechDocs Hub is ready. Ctrl-C stops it.
  Reader       ${publicUrl()}${READER_PATH}
  Admin panel  ${publicUrl()}${hosting.panelPath}
  API          ${publicUrl()}${pathOf(serviceRoutes.docs)}
`);
}

export async function bootstrap({ strapi }: { strapi: Core.Strapi }): Promise<void> {
  await ensureStrapiRoles().finally(endTurn);
  strapi.server.httpServer.once('listening', () => {
    serving = serve().catch((error: unknown) => strapi.stopWithError(error));
  });
}

/** Settles once a hub that listens has said that it is ready. */
export function whenServing(): Promise<void> {
  return serving;
}

export async function destroy(): Promise<void> {
  endTurn();
  await cleanUp();
}
