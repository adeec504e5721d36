import { randomUUID } from 'node:crypto';
import type { Context } from 'koa';
import { accessRoutes } from '../../../../contracts/access';
import type { Actor } from '../../../../contracts/roles';
import { handle } from '../../../../platform/http/endpoint';
import { forbidden } from '../../../../platform/problem';
import { host } from '../../../../platform/strapi';
import { hosting } from '../../../../settings';
import { loadAccounts } from '../accounts/accounts';
import { callingMember, type MemberRow } from '../members/member';
import { setCookie } from './cookies';
import { issueToken } from './tokens';

/** A session would outlive the key that opened it, and could do more. */
function signedInMember(actor: Actor): Promise<MemberRow> {
  if (actor.via === 'key') throw forbidden('An API key cannot open a session. Sign in with a password.');
  return callingMember(actor);
}

async function openSession(ctx: Context, actor: Actor): Promise<string> {
  const jwt = await issueToken(await signedInMember(actor));
  setCookie(ctx, 'reader', jwt);
  ctx.set('Cache-Control', 'no-store');
  return jwt;
}

export async function openPanelSession(ctx: Context, actor: Actor): Promise<string> {
  const member = await signedInMember(actor);
  const { adminUserId } = member;
  const { panel } = await loadAccounts(member);
  // An app may guard its panel with more than a password.
  if (!panel || (hosting.isGuest && (panel.otherRoles.length > 0 || actor.role === 'super-admin')))
    throw forbidden("Sign in at the panel's own door.");
  const sessions = host().sessionManager('admin');
  const refresh = await sessions.generateRefreshToken(String(adminUserId), randomUUID(), { type: 'refresh' });
  const access = await sessions.generateAccessToken(refresh.token);
  if ('error' in access) throw new Error(`Strapi opened no session: ${access.error}`);
  setCookie(ctx, 'panel', refresh.token);
  setCookie(ctx, 'panelAccess', access.token);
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
