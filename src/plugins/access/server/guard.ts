import type { Context } from 'koa';
import { HEADERS } from '../../../contracts/headers';
import { can, type Actor } from '../../../contracts/roles';
import type { Route } from '../../../contracts/route';
import { Problem, unauthorized } from '../../../platform/problem';
import { anonymousActor, demand, visiting } from './actors';
import { keyActor } from './keys/key-actor';
import { looksLikeKey } from './keys/secret';
import { effectiveSettings } from './settings/settings';
import { readCookie } from './sign-in/cookies';
import { tokenActor } from './sign-in/tokens';
import { tenantOfHost } from './tenants/host';

/** A browser sends its cookie unasked, so a stale one makes the caller anonymous and is no error. */
async function cookieActor(ctx: Context): Promise<Actor> {
  const token = readCookie(ctx, 'reader');
  try {
    return token ? await tokenActor(token) : anonymousActor();
  } catch (error) {
    if (error instanceof Problem) return anonymousActor();
    throw error;
  }
}

export async function identify(ctx: Context, route: Pick<Route, 'cookie' | 'safe'> = {}): Promise<Actor> {
  const authorization = ctx.get('Authorization');
  const token = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
  if (token !== undefined && !looksLikeKey(token)) return tokenActor(token);
  // Some clients, such as Prometheus, can send a key only as a bearer token.
  const key = token ?? ctx.get(HEADERS.apiKey);
  if (key !== '') return keyActor(key, !route.safe && ctx.method !== 'GET' && ctx.method !== 'HEAD');
  if (authorization !== '') throw unauthorized('Send the token as "Authorization: Bearer <jwt>".');
  return route.cookie ? cookieActor(ctx) : anonymousActor();
}

/** Says who calls a route, and refuses those who lack its capability. */
export async function guard(ctx: Context, route: Route): Promise<Actor> {
  // These tell nothing of any tenant, and have to answer while the database does not.
  if (route.capability === 'Service.Read') return anonymousActor();
  const caller = await identify(ctx, route);
  const mayBeOpen = caller.role === 'anonymous' ? route.openedBy : undefined;
  if (!mayBeOpen) demand(caller, route.capability);
  const slug = ctx.get(HEADERS.tenant) || (caller.role === 'anonymous' && (await tenantOfHost(ctx)));
  const mayChoose = caller.role === 'anonymous' || can(caller, 'System.Admin');
  const actor = slug && mayChoose ? await visiting(caller, { slug }) : caller;
  if (mayBeOpen && !(await effectiveSettings(actor))[mayBeOpen]) demand(actor, route.capability);
  return actor;
}
