import type { Role } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { conflict } from '../../../../platform/problem';
import { host } from '../../../../platform/strapi';
import { hosting } from '../../../../settings';
import type { MemberRow } from '../members/member';
import { type Accounts, API_USER, loadAccounts, PANEL_USER } from './accounts';
import { apiRoleId, panelRoleId } from './strapi-roles';

async function createAccount(uid: string, email: string, data: object): Promise<number> {
  const accounts = host().db.query(uid);
  if (await accounts.findOne({ where: { email } }))
    throw conflict('email_taken', `Strapi has another account for ${email}. Remove that one first.`);
  return ((await accounts.create({ data: { ...data, email } })) as { id: number }).id;
}

export async function createApiAccount(email: string, role: Role, password: string | null): Promise<number> {
  const data = { username: email, provider: 'local', password, confirmed: true, blocked: false };
  return createAccount(API_USER, email, { ...data, role: await apiRoleId(role) });
}

async function syncPanelAccount(
  member: MemberRow,
  { api, panel }: Accounts,
  hubRole: number | null,
): Promise<void> {
  const roles = [...(panel?.otherRoles ?? []), ...(hubRole === null ? [] : [hubRole])];
  const state = {
    firstname: member.name ?? member.email.split('@')[0],
    isActive: roles.length > 0 && !member.blocked,
  };
  if (panel) {
    // The app's own user keeps their name, and their way into the app.
    const isApps = hosting.isGuest && (panel.otherRoles.length > 0 || !api);
    const data = !isApps ? state : panel.otherRoles.length > 0 ? {} : { isActive: state.isActive };
    await host()
      .db.query(PANEL_USER)
      .update({ where: { id: panel.id }, data: { ...data, roles } });
  } else if (hubRole !== null) {
    const id = await createAccount(PANEL_USER, member.email, { ...state, roles, password: api?.password });
    await db.run(sql`UPDATE members SET admin_user_id = ${id} WHERE document_id = ${member.id}`);
  }
}

/** Gives the accounts the member's role and block, and leaves them whatever else Strapi has given them. Each is made when first needed. */
export async function syncAccounts(member: MemberRow): Promise<void> {
  const accounts = await loadAccounts(member);
  const { api, panel } = accounts;
  const hubRole = await panelRoleId(member.role);
  if (api?.isOurs) {
    const data = { role: await apiRoleId(member.role), blocked: member.blocked };
    await host()
      .db.query(API_USER)
      .update({ where: { id: api.id }, data });
  } else if (!api && hubRole === null && !panel?.otherRoles.length) {
    const id = await createApiAccount(member.email, member.role, panel?.password ?? null);
    await db.run(sql`UPDATE members SET user_id = ${id} WHERE document_id = ${member.id}`);
  }
  await syncPanelAccount(member, accounts, hubRole);
}
