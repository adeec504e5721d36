import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import type * as Strapi from '@strapi/strapi';
import { PLUGIN_ID } from '../contracts/addresses';
import { APP_ROOT } from '../platform/data-folder';
import { OperatorError } from '../platform/operator-error';
import { claimDatabase, openDatabase } from '../standalone/database/open';
import { onExit } from '../standalone/exit';
import { hostApp } from './host-app';

/** The app's own copy of Strapi, on what the app last built. */
async function createApplication(appDir: string, serves: boolean): Promise<Strapi.Core.Strapi> {
  const { compileStrapi, createStrapi } = createRequire(path.join(appDir, 'package.json'))(
    '@strapi/strapi',
  ) as typeof Strapi;
  const built = path.join(appDir, 'dist');
  const { distDir } = existsSync(path.join(built, 'config'))
    ? { distDir: built }
    : await compileStrapi({ appDir });
  const signals = ['SIGINT', 'SIGTERM'] as const;
  const ours = signals.flatMap((signal) => process.listeners(signal));
  const strapi = createStrapi({ appDir, distDir, serveAdminPanel: serves });
  // Strapi would exit on a signal before the database has closed.
  for (const signal of signals) {
    const added = process.listeners(signal).filter((listener) => !ours.includes(listener));
    added.forEach((listener) => process.off(signal, listener));
  }
  return strapi;
}

async function loadHost(appDir: string): Promise<Strapi.Core.Strapi> {
  const strapi = await createApplication(appDir, false);
  // Standard output is the command's, and the app's schedules are its server's.
  strapi.log.silent = true;
  strapi.config.set('server.cron.enabled', false);
  await strapi.register();
  if (!strapi.plugin(PLUGIN_ID)) {
    throw new OperatorError(
      'This app does not load the hub. Add ...techdocs() to config/plugins.ts, and build the app again.',
    );
  }
  return strapi.bootstrap();
}

async function loadOwn(serves: boolean): Promise<Strapi.Core.Strapi> {
  // The database starts on its thread while this one loads Strapi.
  const opening = serves ? claimDatabase() : openDatabase();
  const [strapi] = await Promise.all([
    setImmediate().then(() => createApplication(APP_ROOT, serves)),
    opening,
  ]);
  return strapi.load();
}

/**
 * Loads the application, without listening: the Strapi app in this folder, or else the hub's own. A command
 * (`serves` false) joins the embedded database of a running hub; a second hub is refused.
 */
export async function openHub({ serves }: { serves: boolean }): Promise<Strapi.Core.Strapi> {
  const app = hostApp();
  const strapi = await (app ? loadHost(app) : loadOwn(serves));
  // V8 would let each thread's heap grow to four times what is live. Set any earlier, this slows the start.
  setFlagsFromString('--heap-growing-percent=50');
  onExit(async () => {
    await strapi.plugin(PLUGIN_ID).destroy({ strapi });
    await strapi.db.destroy();
  });
  return strapi;
}
