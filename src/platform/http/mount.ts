import type { Core } from '@strapi/strapi';
import type { Context, Next } from 'koa';
import { LIMITS } from '../../contracts/limits';
import { can, LOWEST_ROLE, type Actor } from '../../contracts/roles';
import type { Route } from '../../contracts/route';
import { demandDiskSpace } from '../disk';
import { Page } from '../paging';
import { validate } from '../problem';
import type { Endpoint } from './endpoint';
import { readJson, readParams, readQuery } from './input';
import { sendJson, sendProblem, setPagingHeaders } from './output';
import { requestState } from './state';

/** Says who is calling, or throws if they lack the route's capability. */
export type Guard = (ctx: Context, route: Route) => Promise<Actor>;

/** A handler that serves a page or a file replaces what it has to. */
const SAFE_HEADERS = {
  'Cache-Control': 'private, no-cache',
  'Content-Security-Policy': "default-src 'none'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
};

/** Signing in and out has to go on working when the disk is full. */
export function addsData(route: Route): boolean {
  return route.method !== 'GET' && !route.safe && !route.path.startsWith('/api/session');
}

async function answer(ctx: Context, endpoint: Endpoint, guard: Guard): Promise<void> {
  const { route } = endpoint;
  const actor = await guard(ctx, route);
  requestState(ctx).actor = actor;
  if (addsData(route)) demandDiskSpace();
  const limit = can(actor, 'Content.Create') ? LIMITS.jsonBodyBytes : LIMITS.smallJsonBodyBytes;
  const query = route.query && validate(route.query, readQuery(ctx), 'query');
  const body = route.body && validate(route.body, await readJson(ctx, limit), 'body');
  const result = await endpoint.run({ actor, params: readParams(ctx), query, body, ctx });
  if (result instanceof Page) {
    setPagingHeaders(ctx, result);
    await sendJson(ctx, 200, result.rows);
  } else if (result !== undefined) {
    await sendJson(ctx, route.status ?? 200, result);
  } else if (ctx.status === 404 && ctx.respond !== false) {
    ctx.status = 204;
  }
}

function checkDeclarations(declared: readonly Route[], endpoints: readonly Endpoint[]): void {
  const handled = endpoints.map(({ route }) => route);
  for (const route of handled) {
    const name = `${route.method} ${route.path}`;
    if (!LOWEST_ROLE.has(route.capability)) throw new Error(`The route ${name} has no capability.`);
    if (!declared.includes(route)) throw new Error(`The route ${name} is missing from the contracts.`);
    if (handled.filter((other) => other === route).length > 1) {
      throw new Error(`The route ${name} has two handlers.`);
    }
  }
}

/** Routes match in order, so `/items/deleted` has to come before `/items/:id`. */
function specificity({ route }: Endpoint): string {
  return route.path.replace(/\/:?[^/]*/g, (segment) => (segment.startsWith('/:') ? '1' : '0'));
}

/** Says where each route answers. */
export interface Places {
  pathsOf(route: Route): string[];
  /** False for an address that the hub has left to the app. */
  isOurs(path: string): boolean;
}

/** Registers each endpoint as a Strapi route. One that is not properly declared stops the start. */
export function mountEndpoints(
  strapi: Core.Strapi,
  declared: readonly Route[],
  endpoints: readonly Endpoint[],
  guard: Guard,
  places: Places,
): void {
  checkDeclarations(declared, endpoints);
  const ordered = endpoints.toSorted((a, b) => specificity(a).localeCompare(specificity(b)));
  strapi.server.routes(
    ordered.flatMap((endpoint) =>
      places.pathsOf(endpoint.route).map((path) => ({
        method: endpoint.route.method,
        path,
        info: {},
        // The guard takes the place of Strapi's strategies, which would let its API tokens in.
        config: { auth: false as const },
        async handler(ctx: Context, next: Next): Promise<void> {
          if (!places.isOurs(ctx.path)) return void (await next());
          requestState(ctx).route = endpoint.route.path;
          ctx.set(SAFE_HEADERS);
          try {
            await answer(ctx, endpoint, guard);
          } catch (error) {
            sendProblem(ctx, error);
          }
        },
      })),
    ),
  );
}
