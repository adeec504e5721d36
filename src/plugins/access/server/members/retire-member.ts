import { db, sql } from '../../../../platform/db';
import { host } from '../../../../platform/strapi';
import { hosting } from '../../../../settings';
import { API_USER, loadAccounts, PANEL_USER } from '../accounts/accounts';
import type { MemberRow } from './member';

/** An account that opens more than the hub, or that the app had first, is the app's. It only loses the hub's role. */
async function closeAccounts(member: MemberRow): Promise<void> {
  const { api, panel } = await loadAccounts(member);
  if (api?.isOurs) {
    await db.run(sql`DELETE FROM strapi_sessions WHERE origin <> 'admin' AND user_id = ${String(api.id)}`);
    await host()
      .db.query(API_USER)
      .delete({ where: { id: api.id } });
  }
  if (!panel) return;
  const where = { id: panel.id };
  if (panel.otherRoles.length > 0 || (hosting.isGuest && !api)) {
    const data = { roles: panel.otherRoles, ...(panel.otherRoles.length === 0 && { isActive: false }) };
    await host().db.query(PANEL_USER).update({ where, data });
  } else {
    await db.run(sql`DELETE FROM strapi_sessions WHERE origin = 'admin' AND user_id = ${String(panel.id)}`);
    await host().db.query(PANEL_USER).delete({ where });
  }
}

/** Leaves a row with no name, address or way in, for their pages and entries to point at. Call it inside a transaction. */
export async function retireMember(member: MemberRow): Promise<void> {
  await db.run(sql`
    UPDATE members SET email = ${`${member.id}@anonymised.invalid`}, name = 'Former member', role = 'reader', blocked = true,
      user_id = NULL, admin_user_id = NULL, password_changed_at = NULL, was_invited = false,
      anonymised_at = now(), updated_at = now()
    WHERE document_id = ${member.id}`);
  await closeAccounts(member);
}
