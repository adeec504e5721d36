import { setTimeout as sleep } from 'node:timers/promises';
import type { Actor } from '../../../contracts/roles';
import { serviceRoutes, type Status } from '../../../contracts/service';
import { db, sql } from '../../../platform/db';
import { handle } from '../../../platform/http/endpoint';
import { checkWorkers, jobCounts } from '../../../platform/jobs';
import { log } from '../../../platform/log';
import { plugins } from '../../../platform/plugin';
import { Problem } from '../../../platform/problem';

type Check = () => Promise<string> | string;

const PATIENCE_MS = 5000;

async function checkDatabase(): Promise<string> {
  await db.run(sql`SELECT 1`);
  return 'ok';
}

/** Anyone may ask, so the cause of a failure goes only to the log. */
async function attempt(name: string, check: Check): Promise<string | null> {
  const done = new AbortController();
  const late = sleep(PATIENCE_MS, null, { signal: done.signal }).catch(() => null);
  try {
    return await Promise.race([check(), late]);
  } catch (error) {
    log.warn({ err: error, check: name }, 'A readiness check failed');
    return null;
  } finally {
    done.abort();
  }
}

async function readiness(): Promise<Record<string, string>> {
  const all = new Map<string, Check>([
    ['database', checkDatabase],
    ['jobs', checkWorkers],
  ]);
  for (const plugin of plugins()) if (plugin.ready) all.set(plugin.name, plugin.ready.bind(plugin));
  const results = await Promise.all(
    [...all].map(async ([name, check]) => [name, await attempt(name, check)] as const),
  );
  const checks = Object.fromEntries(results.map(([name, state]) => [name, state ?? 'failed']));
  const failed = results.filter(([, state]) => state === null).map(([name]) => name);
  if (failed.length > 0)
    throw new Problem(503, 'not_ready', `Not ready: ${failed.join(', ')}.`, { fields: { checks } });
  return checks;
}

async function status(actor: Actor): Promise<Status> {
  const whole: Status = { jobs: await jobCounts(actor.role === 'super-admin' ? null : actor.tenantId) };
  for (const plugin of plugins()) Object.assign(whole, await plugin.status?.(actor));
  return whole;
}

export const healthEndpoints = [
  handle(serviceRoutes.health, () => ({ status: 'ok' as const })),
  handle(serviceRoutes.ready, async () => ({ status: 'ok' as const, checks: await readiness() })),
  handle(serviceRoutes.status, ({ actor }) => status(actor)),
];
