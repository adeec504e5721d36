import { LRUCache } from 'lru-cache';
import type { Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { unauthorized } from '../../../../platform/problem';
import { host } from '../../../../platform/strapi';
import { actorWhere } from '../actors';

interface Claims {
  id: number;
  /** Follows the password, so that changing it signs every device out. */
  stamp?: string;
  exp: number;
}

interface JwtService {
  issue(claims: Omit<Claims, 'exp'>): string;
  verify(token: string): Promise<Claims>;
}

const STAMP = sql`left(encode(sha256(convert_to(u.password, 'UTF8')), 'hex'), 16)`;

/** Only the signature's check is remembered. Rights are read on every request. */
const verified = new LRUCache<string, Claims>({ max: 5000 });

function jwtService(): JwtService {
  return host().service('plugin::users-permissions.jwt') as unknown as JwtService;
}

export async function issueToken(userId: number): Promise<string> {
  const [stamp] = await db.column<string>(sql`SELECT ${STAMP} FROM up_users u WHERE u.id = ${userId}`);
  return jwtService().issue({ id: userId, stamp });
}

async function readClaims(token: string): Promise<Claims | undefined> {
  const known = verified.get(token);
  if (known && known.exp * 1000 > Date.now()) return known;
  try {
    const claims = await jwtService().verify(token);
    verified.set(token, claims);
    return claims;
  } catch {
    return undefined;
  }
}

/** Takes the token of the reader and the API, or that of the admin panel. */
export async function tokenActor(token: string): Promise<Actor> {
  const claims = await readClaims(token);
  if (claims) {
    return actorWhere(
      sql`m.user_id = (SELECT u.id FROM up_users u WHERE u.id = ${claims.id} AND ${STAMP} = ${claims.stamp})`,
      'api',
    );
  }
  const sessions = host().sessionManager('admin');
  const access = sessions.validateAccessToken(token);
  if (!access.isValid || !(await sessions.isSessionActive(access.payload.sessionId))) {
    throw unauthorized('The token is not valid, or has expired. Sign in again.');
  }
  return actorWhere(sql`m.admin_user_id = ${Number(access.payload.userId)}`, 'panel');
}
