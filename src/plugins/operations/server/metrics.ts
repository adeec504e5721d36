import { createHash, timingSafeEqual } from 'node:crypto';
import type { Context, Middleware } from 'koa';
import { collectDefaultMetrics, Gauge } from 'prom-client';
import { pathOf, settings } from '../../../settings';
import { serviceRoutes } from '../../../contracts/service';
import { freeMegabytes } from '../../../platform/disk';
import { handle } from '../../../platform/http/endpoint';
import { requestState } from '../../../platform/http/state';
import { jobCounts } from '../../../platform/jobs';
import { registry } from '../../../platform/metrics';

const registers = [registry];
const databaseUp = new Gauge({
  name: 'techdocs_database_up',
  help: '1 if the database answered this scrape',
  registers,
});
const diskFree = new Gauge({
  name: 'techdocs_disk_free_bytes',
  help: 'Free space in the data folder',
  registers,
});
const jobs = new Gauge({
  name: 'techdocs_jobs',
  help: 'Jobs in each queue',
  labelNames: ['queue', 'state'],
  registers,
});

export function watchProcess(): void {
  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 100 });
}

async function sendMetrics(ctx: Context): Promise<void> {
  // The other figures matter most while the database is away.
  const queues = await jobCounts(null).catch(() => null);
  databaseUp.set(queues ? 1 : 0);
  diskFree.set(freeMegabytes() * 2 ** 20);
  jobs.reset();
  for (const { name, ...counts } of queues ?? []) {
    for (const [state, count] of Object.entries(counts)) jobs.set({ queue: name, state }, count);
  }
  ctx.set({ 'Content-Type': registry.contentType, 'Cache-Control': 'no-store' });
  ctx.body = await registry.metrics();
}

function hasToken(ctx: Context): boolean {
  const token = settings.TECHDOCS_METRICS_TOKEN;
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return token !== undefined && timingSafeEqual(digest(ctx.get('Authorization')), digest(`Bearer ${token}`));
}

/** The scraper's token belongs to no member. Without it, a request goes on to the route and its guard. */
export function scrapeByToken(): Middleware {
  const { method, path } = serviceRoutes.metrics;
  return (ctx, next): unknown => {
    if (![path, pathOf({ path })].includes(ctx.path) || ctx.method !== method || !hasToken(ctx))
      return next();
    requestState(ctx).route = path;
    return sendMetrics(ctx);
  };
}

export const metricsEndpoint = handle(serviceRoutes.metrics, ({ ctx }) => sendMetrics(ctx));
