import jwt from 'jsonwebtoken';
import { LRUCache } from 'lru-cache';
import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { unauthorized } from '../../../../platform/problem';
import { tokenSecret } from '../../../../platform/secrets';
import { host } from '../../../../platform/strapi';
import { hosting } from '../../../../settings';
import type { AccountIds } from '../accounts/accounts';
import { ACCOUNTS, actorWhere, anonymousActor, findActor } from '../actors';
import { followSuperAdmins } from '../members/super-admins';

interface Claims {
  /** The API account's, or else `panel` names the panel's. */
  id?: number;
  panel?: number;
  /** Follows the password, so that changing it signs every device out. Strapi's own tokens have none. */
  stamp?: string;
  iat: number;
  exp: number;
}

const STAMP = sql`left(encode(sha256(convert_to(coalesce(u.password, a.password, ''), 'UTF8')), 'hex'), 16)`;

/** Only the signature's check is remembered. Rights are read on every request. */
const verified = new LRUCache<string, Claims>({ max: 5000 });

export async function issueToken({ userId, adminUserId }: AccountIds): Promise<string> {
  const claims = await db.one<Pick<Claims, 'id' | 'stamp'>>(
    sql`SELECT u.id, ${STAMP} AS stamp FROM ${ACCOUNTS} WHERE m.user_id = ${userId} OR m.admin_user_id = ${adminUserId}`,
  );
  const account = claims?.id ? { id: claims.id } : { panel: adminUserId };
  return jwt.sign({ ...account, stamp: claims?.stamp }, tokenSecret(), {
    expiresIn: `${LIMITS.signInDays}d`,
  });
}

function ownClaims(token: string): Claims | undefined {
  const known = verified.get(token);
  if (known && known.exp * 1000 > Date.now()) return known;
  try {
    const claims = jwt.verify(token, tokenSecret(), { algorithms: ['HS256'] }) as Claims;
    verified.set(token, claims);
    return claims;
  } catch {
    return undefined;
  }
}

async function appClaims(token: string): Promise<Claims | undefined> {
  const service = host().service('plugin::users-permissions.jwt') as unknown as {
    verify(token: string): Promise<{ id: number }>;
  };
  try {
    return { ...(jwt.decode(token) as Claims), id: Number((await service.verify(token)).id) };
  } catch {
    return undefined;
  }
}

/** One of the app's users who is no member reads what anyone may. */
async function appUserActor({ id, iat }: Claims): Promise<Actor> {
  if (!(await db.one(sql`SELECT FROM members WHERE user_id = ${id}`, { prepared: true })))
    return anonymousActor();
  return actorWhere(
    sql`u.id = ${id} AND NOT coalesce(date_trunc('second', m.password_changed_at) > to_timestamp(${iat}), false)`,
    'api',
  );
}

async function panelActor(token: string): Promise<Actor> {
  const sessions = host().sessionManager('admin');
  const access = sessions.validateAccessToken(token);
  if (!access.isValid || !(await sessions.isSessionActive(access.payload.sessionId))) {
    throw unauthorized('The token is not valid, or has expired. Sign in again.');
  }
  const match = sql`a.id = ${Number(access.payload.userId)}`;
  const actor = await findActor(match, 'panel');
  if (actor) return actor;
  await followSuperAdmins();
  return (await findActor(match, 'panel')) ?? anonymousActor();
}

/** Takes the token of the reader and the API, or that of the admin panel. */
export async function tokenActor(token: string): Promise<Actor> {
  const own = ownClaims(token);
  if (own?.stamp !== undefined) {
    const account = own.id === undefined ? sql`a.id = ${own.panel}` : sql`u.id = ${own.id}`;
    return actorWhere(sql`${account} AND ${STAMP} = ${own.stamp}`, 'api');
  }
  const apps = hosting.isGuest ? await appClaims(token) : own;
  return apps ? appUserActor(apps) : panelActor(token);
}
