/** A member's two Strapi accounts. A trigger keeps their password the same. */
import { randomBytes } from 'node:crypto';
import { hash } from 'bcryptjs';
import { settings } from '../../../../settings';
import { db, sql } from '../../../../platform/db';
import { host } from '../../../../platform/strapi';
import type { MemberRow } from '../members/member';
import { strapiRoleIds } from './strapi-roles';

const API_USER = 'plugin::users-permissions.user';
const PANEL_USER = 'admin::user';

export function generatePassword(): string {
  return randomBytes(15).toString('base64url');
}

/** Slow on purpose, so it comes before the transaction. */
export function hashPassword(password: string): Promise<string> {
  return hash(password, settings.TECHDOCS_PASSWORD_COST);
}

export async function createApiAccount(email: string, passwordHash: string): Promise<number> {
  const data = { username: email, email, provider: 'local', password: passwordHash, confirmed: true };
  return ((await host().db.query(API_USER).create({ data })) as { id: number }).id;
}

export async function setPassword(member: MemberRow, passwordHash: string): Promise<void> {
  await db.run(sql`UPDATE up_users SET password = ${passwordHash} WHERE id = ${member.userId}`);
}

/** Gives both accounts the member's role and block. The panel's is made when first needed. */
export async function syncAccounts(member: MemberRow): Promise<void> {
  const { api, panel } = strapiRoleIds(member.role);
  await host()
    .db.query(API_USER)
    .update({ where: { id: member.userId }, data: { role: api, blocked: member.blocked } });
  const data = {
    firstname: member.name ?? member.email.split('@')[0],
    isActive: panel !== null && !member.blocked,
    roles: panel === null ? [] : [panel],
  };
  if (member.adminUserId !== null) {
    await host()
      .db.query(PANEL_USER)
      .update({ where: { id: member.adminUserId }, data });
  } else if (panel !== null) {
    const [password] = await db.column<string>(
      sql`SELECT password FROM up_users WHERE id = ${member.userId}`,
    );
    const { id } = (await host()
      .db.query(PANEL_USER)
      .create({ data: { ...data, email: member.email, password } })) as { id: number };
    await db.run(sql`UPDATE members SET admin_user_id = ${id} WHERE document_id = ${member.id}`);
  }
}
