import type { Member, MemberChange } from '../../../../contracts/access';
import { can, rank, type Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { conflict, forbidden } from '../../../../platform/problem';
import { hashPassword, loadAccounts, opensMore, setPassword } from '../accounts/accounts';
import { syncAccounts } from '../accounts/sync';
import { systemActor } from '../actors';
import { recordChange } from '../changes';
import { checkRank } from './create-member';
import { findMember, memberWhere, presentMember, type MemberRow } from './member';
import { followSuperAdmins } from './super-admins';

/** Somebody has to be left who can undo the change. */
async function checkNotLastAdmin(before: MemberRow, after: MemberRow): Promise<void> {
  const stepsDown = after.blocked || rank(after.role) < rank(before.role);
  if (before.role !== 'super-admin' || before.blocked || !stepsDown) return;
  const others = await db.column(sql`
    SELECT 1 FROM members WHERE role = 'super-admin' AND NOT blocked AND document_id <> ${before.id} FOR UPDATE`);
  if (others.length === 0)
    throw conflict('last_super_admin', 'The last super admin cannot be blocked or demoted.');
}

export async function updateMember(
  actor: Actor,
  id: string,
  { password, ...fields }: MemberChange,
): Promise<Member> {
  const passwordHash = password === undefined ? undefined : await hashPassword(password);
  await followSuperAdmins();
  return db.transaction(async () => {
    const before = await memberWhere(
      sql`tenant_id = ${actor.tenantId} AND document_id = ${id} FOR NO KEY UPDATE`,
    );
    if (before.anonymisedAt !== null) throw conflict('anonymised', 'An anonymised member cannot be changed.');
    const after = { ...before, ...fields };
    checkRank(actor, before.role);
    checkRank(actor, after.role);
    if (passwordHash !== undefined && !can(actor, 'System.Admin') && opensMore(await loadAccounts(before)))
      throw forbidden('This password opens more than the hub, so only a super admin can set it.');
    await checkNotLastAdmin(before, after);
    await db.run(sql`
      UPDATE members SET role = ${after.role}, blocked = ${after.blocked}, name = ${after.name}, updated_at = now()
      WHERE document_id = ${id}`);
    await syncAccounts(after);
    if (passwordHash !== undefined) await setPassword(await findMember(actor, id), passwordHash);
    const member = presentMember(await findMember(actor, id));
    const operation = passwordHash === undefined ? 'update' : 'password';
    await recordChange(actor, { kind: 'member', refId: id, operation, snapshot: member });
    return member;
  });
}

export async function resetPassword(email: string, password: string): Promise<void> {
  const member = await memberWhere(sql`lower(email) = lower(${email})`);
  await updateMember(await systemActor({ id: member.tenantId }, 'cli'), member.id, { password });
}
