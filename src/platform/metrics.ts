import { Counter, Histogram, Registry } from 'prom-client';
import type { Status } from '../contracts/service';

export const registry = new Registry();

const requestSeconds = new Histogram({
  name: 'techdocs_http_request_duration_seconds',
  help: 'Time to answer a request, by declared route',
  labelNames: ['method', 'route', 'status'],
  buckets: [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15, 60],
  registers: [registry],
});

export const providerErrors = new Counter({
  name: 'techdocs_provider_errors_total',
  help: 'Failed calls to a model, counting each retry',
  labelNames: ['kind'],
  registers: [registry],
});

export const jobRuns = new Counter({
  name: 'techdocs_job_runs_total',
  help: 'Runs of background jobs in this process',
  labelNames: ['queue', 'outcome'],
  registers: [registry],
});

const LATEST = 1000;
const latest = new Map<string, { count: number; times: number[] }>();

/** Requests to no declared route share one series, or any caller could add series without end. */
export function observeRequest(method: string, route: string | undefined, status: number, ms: number): void {
  requestSeconds.observe({ method, route: route ?? 'other', status }, ms / 1000);
  if (route === undefined) return;
  const name = `${method} ${route}`;
  const window = latest.get(name) ?? { count: 0, times: [] };
  window.times[window.count++ % LATEST] = ms;
  latest.set(name, window);
}

/** By nearest rank over each route's latest requests, the busiest route first. */
export function latencies(): NonNullable<Status['latency']> {
  return [...latest]
    .map(([route, { count, times }]) => {
      const sorted = times.toSorted((a, b) => a - b);
      const at = (share: number): number => sorted[Math.ceil(share * sorted.length) - 1] ?? 0;
      return { route, count, p50: at(0.5), p95: at(0.95) };
    })
    .sort((a, b) => b.count - a.count);
}
