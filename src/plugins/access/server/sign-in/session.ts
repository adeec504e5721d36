import { randomUUID } from 'node:crypto';
import type { Context } from 'koa';
import { accessRoutes } from '../../../../contracts/access';
import type { Actor } from '../../../../contracts/roles';
import { handle } from '../../../../platform/http/endpoint';
import { forbidden } from '../../../../platform/problem';
import { host } from '../../../../platform/strapi';
import { callingMember, type MemberRow } from '../members/member';
import { setCookie } from './cookies';
import { issueToken } from './tokens';

/** A session would outlive the key that opened it, and could do more. */
function signedInMember(actor: Actor): Promise<MemberRow> {
  if (actor.via === 'key') throw forbidden('An API key cannot open a session. Sign in with a password.');
  return callingMember(actor);
}

async function openSession(ctx: Context, actor: Actor): Promise<string> {
  const jwt = await issueToken((await signedInMember(actor)).userId);
  setCookie(ctx, 'reader', jwt);
  ctx.set('Cache-Control', 'no-store');
  return jwt;
}

async function openPanelSession(ctx: Context, actor: Actor): Promise<string> {
  const { adminUserId } = await signedInMember(actor);
  const sessions = host().sessionManager('admin');
  const refresh = await sessions.generateRefreshToken(String(adminUserId), randomUUID(), { type: 'refresh' });
  const access = await sessions.generateAccessToken(refresh.token);
  if ('error' in access) throw new Error(`Strapi opened no session: ${access.error}`);
  setCookie(ctx, 'panel', refresh.token);
  return access.token;
}

export const sessionEndpoints = [
  handle(accessRoutes.openSession, async ({ ctx, actor }) => ({ jwt: await openSession(ctx, actor) })),
  handle(accessRoutes.resumeSession, async ({ ctx, actor }) => ({
    jwt: actor.memberId === null ? null : await openSession(ctx, actor),
  })),
  handle(accessRoutes.openPanelSession, async ({ ctx, actor }) => ({
    token: await openPanelSession(ctx, actor),
  })),
  handle(accessRoutes.closeSession, ({ ctx }) => {
    setCookie(ctx, 'reader', null);
    setCookie(ctx, 'panel', null);
    setCookie(ctx, 'panelAccess', null);
  }),
];
