/** The hub as one Strapi plugin. This project and any other app load it alike. */
import { setTimeout } from 'node:timers/promises';
import type { Core } from '@strapi/strapi';
import type { Context } from 'koa';
import { ROUTES } from '../contracts';
import { PAGE_FIELD, PLUGIN_ID, WHEREABOUTS_PATH } from '../contracts/addresses';
import { withConnection } from '../platform/db';
import { storeFormat } from '../platform/db/format';
import { migrate } from '../platform/db/migrate';
import { closeOvertaking } from '../platform/db/overtaking';
import { closePool } from '../platform/db/pool';
import { mountEndpoints } from '../platform/http/mount';
import { openJobs } from '../platform/jobs';
import { installPlugins } from '../platform/plugin';
import { PLUGINS } from '../plugins';
import { guard } from '../plugins/access/server';
import { hosting, whereabouts } from '../settings';
import { allJobs, stopWork, workOnceListening } from './background';
import { checkDatabase, checkDatabaseSettings } from './database';
import { announceChanges } from './events';
import { HubPaths } from './paths';
import { trackRequests } from './request';
import { checkRoutes } from './route-clashes';
import { services } from './services';
import { settle } from './settle';
import { adaptStockMiddlewares } from './stock-middlewares';
import { dropSubPath } from './sub-path';
import { guardTypeNames } from './type-names';

interface Lifecycle {
  strapi: Core.Strapi;
}

const LISTENERS_MS = 30_000;

let mounted: { paths: HubPaths; routes: Set<unknown> } | undefined;
let eventsTold = (): Promise<void> => Promise.resolve();

function mount(strapi: Core.Strapi): void {
  const { server } = strapi;
  const paths = new HubPaths(hosting.apiPrefix, hosting.isGuest);
  if (hosting.basePath !== '') server.use(dropSubPath(paths));
  for (const rewrite of PLUGINS.flatMap(({ rewrites }) => rewrites ?? [])) server.use(rewrite);
  server.use(trackRequests(paths));
  adaptStockMiddlewares(strapi, paths);
  const theirs = new Set(server.listRoutes());
  mountEndpoints(
    strapi,
    ROUTES,
    PLUGINS.flatMap(({ endpoints }) => endpoints ?? []),
    guard,
    paths,
  );
  const handler = (ctx: Context): void => void (ctx.body = whereabouts());
  server.routes([{ method: 'GET', path: WHEREABOUTS_PATH, handler, config: { auth: false } }]);
  mounted = { paths, routes: new Set(server.listRoutes().filter((route) => !theirs.has(route))) };
}

async function register({ strapi }: Lifecycle): Promise<void> {
  checkDatabaseSettings(strapi);
  settle(strapi);
  installPlugins(PLUGINS);
  for (const plugin of PLUGINS) await plugin.register?.();
  eventsTold = announceChanges(strapi);
  mount(strapi);
  strapi.customFields.register({ name: PAGE_FIELD, plugin: PLUGIN_ID, type: 'string' });
  (strapi.hook('strapi::content-types.beforeSync') as { register(run: () => Promise<void>): void }).register(
    () => checkDatabase(strapi),
  );
}

async function bootstrap({ strapi }: Lifecycle): Promise<void> {
  if (!mounted) throw new Error('The hub was not registered.');
  checkRoutes(strapi, mounted.paths, mounted.routes);
  // Strapi has added the app's middlewares by now, and adds its router when it starts to listen.
  for (const middleware of PLUGINS.flatMap(({ middlewares }) => middlewares ?? []))
    strapi.server.use(middleware);
  strapi.server.use(guardTypeNames(mounted.paths, hosting.appApiPath));
  await withConnection(storeFormat);
  await migrate();
  await openJobs(allJobs());
  for (const plugin of PLUGINS) await plugin.bootstrap?.();
  workOnceListening(strapi);
}

async function destroy(): Promise<void> {
  // A command ends as soon as its work is done, and its listeners may need the database.
  await Promise.race([eventsTold(), setTimeout(LISTENERS_MS, null, { ref: false })]);
  await stopWork();
  await Promise.all([closePool(), closeOvertaking()]);
}

export default { register, bootstrap, destroy, services };
