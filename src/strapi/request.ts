import { randomUUID } from 'node:crypto';
import type { Context, Middleware } from 'koa';
import { HEADERS } from '../contracts/headers';
import { sendProblem } from '../platform/http/output';
import { requestState } from '../platform/http/state';
import { log } from '../platform/log';
import { observeRequest } from '../platform/metrics';
import { notFound, Problem } from '../platform/problem';
import { hosting } from '../settings';
import type { HubPaths } from './paths';

function explainUnrouted(ctx: Context): void {
  // One of the team's own routes keeps Strapi's shape of error.
  if ((ctx.state as { route?: { info?: { type?: string } } }).route?.info?.type === 'content-api') return;
  if (ctx.status === 404) sendProblem(ctx, notFound('route'));
  if (ctx.status === 405) {
    sendProblem(ctx, new Problem(405, 'method_not_allowed', `This address does not take ${ctx.method}.`));
  }
}

/** The outermost middleware: the trace id, the other names of routes, and the request's log line. As a guest, it leaves the app's requests alone. */
export const trackRequests =
  (paths: HubPaths): Middleware =>
  async (ctx, next) => {
    const { path } = ctx;
    if (paths.canonical(path) !== path) ctx.path = paths.canonical(path);
    if (hosting.isGuest && !paths.isOurs(ctx.path)) return void (await next());
    const started = performance.now();
    const offered = ctx.get(HEADERS.requestId);
    const traceId = /^[\w-]{8,64}$/.test(offered) ? offered : randomUUID();
    ctx.set(HEADERS.requestId, traceId);

    await next();

    const { route, actor } = requestState(ctx);
    if (route === undefined && path.startsWith('/api/')) explainUnrouted(ctx);
    const ms = Math.round((performance.now() - started) * 10) / 10;
    observeRequest(ctx.method, route, ctx.status, ms);
    // No query string, header or body: any of them can hold a secret.
    log.info(
      { traceId, method: ctx.method, path, status: ctx.status, ms, member: actor?.memberId },
      'request',
    );
  };
