import type { Context, Middleware } from 'koa';
import { db, sql } from '../../../../platform/db';
import { hosting } from '../../../../settings';
import { identify } from '../guard';
import { lookUpMembers, type MemberRow } from '../members/member';
import { followSuperAdmins } from '../members/super-admins';
import { refuse, stockPath } from '../sign-in/stock-path';
import { syncAccounts } from './sync';

/** Strapi's routes for the panel's users. They keep their paths wherever the panel is served. */
const USERS = /^\/admin\/(?:users(?:\/([^/]+))?|register|register-admin)$/;

type Body = Record<string, unknown>;

function changesSignIn({ email, blocked }: MemberRow, body: Body): boolean {
  const moves = typeof body.email === 'string' && body.email.toLowerCase() !== email;
  return moves || Boolean(body.password) || (body.isActive !== undefined && body.isActive === blocked);
}

async function isRefused(ctx: Context, members: MemberRow[], body: Body): Promise<boolean> {
  if (hosting.isGuest || !members.some((member) => ctx.method !== 'PUT' || changesSignIn(member, body)))
    return false;
  // Strapi answers those who are not signed in, who must not learn which accounts are members.
  return (
    ctx.get('Authorization') !== '' &&
    (await identify(ctx).then(
      () => true,
      () => false,
    ))
  );
}

/** Under Settings, a member can be given Strapi's roles. In this project, the rest of their account is kept under Members. */
export const panelUsers: Middleware = async (ctx, next) => {
  const [found, id = ''] =
    (ctx.method !== 'GET' && ctx.method !== 'HEAD' && USERS.exec(stockPath(ctx))) || [];
  if (!found || id === 'me') return void (await next());
  const body = (ctx.request as { body?: Body }).body ?? {};
  const ids = [id, body.ids]
    .flat()
    .map(Number)
    .filter((one) => Number.isInteger(one) && Math.abs(one) < 2 ** 31);
  const members = (): Promise<MemberRow[]> => lookUpMembers(sql`admin_user_id = ANY(${ids})`);
  if (await isRefused(ctx, await members(), body)) {
    return refuse(
      ctx,
      403,
      "This user is a member of the hub. Change their password or block them under Members; here they can be given Strapi's roles.",
    );
  }
  await next();
  if (ctx.status >= 400) return;
  await followSuperAdmins();
  if (ctx.method === 'PUT' && !hosting.isGuest)
    for (const member of await members()) await db.transaction(() => syncAccounts(member));
};
