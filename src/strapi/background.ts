import type { Core } from '@strapi/strapi';
import { closeJobs, type Job, startWorkers } from '../platform/jobs';
import { plugins } from '../platform/plugin';

let starting: Promise<void> = Promise.resolve();

export function allJobs(): Job<never>[] {
  return plugins().flatMap((plugin) => plugin.jobs ?? []);
}

async function startWork(): Promise<void> {
  await startWorkers(allJobs());
  for (const plugin of plugins()) await plugin.start?.();
}

/** A command or Strapi's console loads the hub too, and must take no job that it may not finish. */
export function workOnceListening(strapi: Core.Strapi): void {
  strapi.server.httpServer.once('listening', () => {
    starting = startWork();
    // /readyz says so too. The app's own routes go on.
    starting.catch((error: unknown) =>
      strapi.log.error(`The background work of TechDocs Hub did not start: ${String(error)}`),
    );
  });
}

/** Settles once the work that listening set off has started. */
export function workStarted(): Promise<void> {
  return starting;
}

export async function stopWork(): Promise<void> {
  await starting.catch(() => undefined);
  await Promise.all([closeJobs(), ...plugins().map(async (plugin) => plugin.stop?.())]);
}
