/** A member's Strapi accounts, one for the API and one for the panel. A trigger keeps their password the same. */
import { hash } from 'bcryptjs';
import { ROLES } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { host } from '../../../../platform/strapi';
import { settings } from '../../../../settings';
import type { MemberRow } from '../members/member';
import { apiRoleType, panelRoleCode } from './strapi-roles';

export const API_USER = 'plugin::users-permissions.user';
export const PANEL_USER = 'admin::user';

export type AccountIds = Pick<MemberRow, 'userId' | 'adminUserId'>;

export interface Accounts {
  api: { id: number; password: string | null; isOurs: boolean } | null;
  /** `otherRoles` are those that the hub did not give. */
  panel: { id: number; password: string | null; otherRoles: number[] } | null;
}

interface Stored {
  id: number;
  password: string | null;
  role?: { type: string } | null;
  roles?: { id: number; code: string }[];
}

/** Slow on purpose, so it comes before the transaction. */
export function hashPassword(password: string): Promise<string> {
  return hash(password, settings.TECHDOCS_PASSWORD_COST);
}

async function load(uid: string, id: number | null, populate: string[]): Promise<Stored | null> {
  return id === null
    ? null
    : ((await host().db.query(uid).findOne({ where: { id }, populate })) as Stored | null);
}

/** Either may be missing: never made, or deleted in Strapi. */
export async function loadAccounts({ userId, adminUserId }: AccountIds): Promise<Accounts> {
  const [api, panel] = [
    await load(API_USER, userId, ['role']),
    await load(PANEL_USER, adminUserId, ['roles']),
  ];
  const others =
    panel?.roles?.filter(({ code }) => !ROLES.some((role) => panelRoleCode(role) === code)) ?? [];
  return {
    api: api && {
      id: api.id,
      password: api.password,
      isOurs: ROLES.some((role) => apiRoleType(role) === api.role?.type),
    },
    panel: panel && { id: panel.id, password: panel.password, otherRoles: others.map(({ id }) => id) },
  };
}

/** Whether its password opens more than the hub. */
export function opensMore({ api, panel }: Accounts): boolean {
  return api?.isOurs === false || Boolean(panel?.otherRoles.length);
}

/** The Strapi account with this address: the panel's, if there are two. Nothing but the address says that they are one person's. */
export async function accountOf(email: string): Promise<AccountIds | undefined> {
  const [adminUserId] = await db.column<number>(
    sql`SELECT id FROM admin_users WHERE lower(email) = ${email} ORDER BY id`,
  );
  if (adminUserId !== undefined) return { userId: null, adminUserId };
  const [userId] = await db.column<number>(
    sql`SELECT id FROM up_users WHERE lower(email) = ${email} ORDER BY id`,
  );
  return userId === undefined ? undefined : { userId, adminUserId: null };
}

export async function setPassword({ userId, adminUserId }: AccountIds, passwordHash: string): Promise<void> {
  await db.run(sql`UPDATE up_users SET password = ${passwordHash} WHERE id = ${userId}`);
  await db.run(sql`UPDATE admin_users SET password = ${passwordHash} WHERE id = ${adminUserId}`);
}
