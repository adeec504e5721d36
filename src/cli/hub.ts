import path from 'node:path';
import type { Core } from '@strapi/strapi';
import { APP_ROOT, dataFolder, dataPath } from '../platform/data-folder';
import { isEmbedded } from '../platform/db';
import { migrate } from '../platform/db/migrate';
import { closeJobs, openJobs, startWorkers, type Job } from '../platform/jobs';
import { log } from '../platform/log';
import { OperatorError } from '../platform/operator-error';
import { plugins } from '../platform/plugin';
import { scheduleBackups } from './backup/scheduled';
import { startEmbedded } from './database/embedded';
import { withPreparedDatabase } from './database/preflight';
import { prepareFormat } from './database/upgrade';
import { onExit } from './exit';

/** A command that opened the embedded database keeps it open this long for others that have joined. */
const JOINED_GRACE_MS = 20_000;

function allJobs(): Job<never>[] {
  return plugins().flatMap((plugin) => plugin.jobs ?? []);
}

async function createApplication(serves: boolean): Promise<Core.Strapi> {
  dataFolder('strapi-public', 'uploads');
  const { createStrapi } = await import('@strapi/strapi');
  const signals = ['SIGINT', 'SIGTERM'] as const;
  const ours = signals.flatMap((signal) => process.listeners(signal));
  const strapi = createStrapi({
    appDir: APP_ROOT,
    distDir: path.join(APP_ROOT, 'dist'),
    serveAdminPanel: serves,
  });
  // Strapi would exit on a signal before the database has closed.
  for (const signal of signals) {
    const added = process.listeners(signal).filter((listener) => !ours.includes(listener));
    added.forEach((listener) => process.off(signal, listener));
  }
  return strapi;
}

/**
 * Opens the database and loads the application, without listening. A command (`serves` false)
 * joins the embedded database of a running hub; a second hub is refused.
 */
export async function openHub({ serves }: { serves: boolean }): Promise<Core.Strapi> {
  // pg-boss does not await the statement that ends a job, so a lost connection there would end the process.
  process.on('unhandledRejection', (error) => log.error({ err: error }, 'Background work failed'));
  const starting = isEmbedded() ? startEmbedded() : Promise.resolve(undefined);
  onExit(async () => (await starting.catch(() => null))?.close(serves ? 0 : JOINED_GRACE_MS));
  const [embedded, strapi] = await Promise.all([starting, createApplication(serves)]);
  if (embedded === null && serves) {
    throw new OperatorError(
      `The data folder ${dataPath()} is in use by another hub or a command. Stop that one, or set TECHDOCS_DATA to another folder.`,
    );
  }
  await withPreparedDatabase(async (client) => {
    await prepareFormat(client);
    await strapi.load();
    await migrate();
    await openJobs(allJobs(), serves);
    for (const plugin of plugins()) await plugin.bootstrap?.();
  });
  onExit(async () => {
    await Promise.all([closeJobs(), ...plugins().map(async (plugin) => plugin.stop?.())]);
    await strapi.db.destroy();
  });
  return strapi;
}

export async function startBackgroundWork(): Promise<void> {
  await startWorkers(allJobs());
  for (const plugin of plugins()) await plugin.start?.();
  if (isEmbedded()) scheduleBackups();
}
