import type { Member, NewMember } from '../../../../contracts/access';
import { rank, type Actor, type Role } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import { conflict, forbidden } from '../../../../platform/problem';
import { createApiAccount, hashPassword, syncAccounts } from '../accounts/accounts';
import { recordChange } from '../changes';
import { findMember, presentMember } from './member';

export function checkRank(actor: Actor, role: Role): void {
  if (rank(role) > rank(actor.role)) throw forbidden(`Only a ${role} can make or change a ${role}.`);
}

/** Call it inside a transaction, with the password hashed before that began. */
export async function insertMember(
  actor: Actor,
  { email, passwordHash, role, name }: Omit<NewMember, 'password'> & { passwordHash: string },
): Promise<Member> {
  checkRank(actor, role);
  const id = newId();
  const userId = await createApiAccount(email, passwordHash);
  const added = await db.run(sql`
      INSERT INTO members (document_id, tenant_id, email, name, role, user_id, blocked, created_at, updated_at)
      VALUES (${id}, ${actor.tenantId}, ${email}, ${name ?? null}, ${role}, ${userId}, false, now(), now())
      ON CONFLICT (lower(email)) DO NOTHING`);
  if (added === 0) throw conflict('email_taken', `${email} already has an account.`);
  const member = await findMember(actor, id);
  await syncAccounts(member);
  await recordChange(actor, {
    kind: 'member',
    refId: id,
    operation: 'create',
    snapshot: presentMember(member),
  });
  return presentMember(member);
}

export async function createMember(actor: Actor, { password, ...fields }: NewMember): Promise<Member> {
  const passwordHash = await hashPassword(password);
  return db.transaction(() => insertMember(actor, { ...fields, passwordHash }));
}
