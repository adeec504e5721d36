import type { Member, NewMember } from '../../../../contracts/access';
import { can, rank, type Actor, type Role } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import { conflict, forbidden, invalid, type Problem } from '../../../../platform/problem';
import { type AccountIds, accountOf, hashPassword } from '../accounts/accounts';
import { createApiAccount, syncAccounts } from '../accounts/sync';
import { recordChange } from '../changes';
import { findMember, presentMember } from './member';
import { followSuperAdmins } from './super-admins';

export function checkRank(actor: Actor, role: Role): void {
  if (rank(role) > rank(actor.role)) throw forbidden(`Only a ${role} can make or change a ${role}.`);
}

type Fields = Omit<NewMember, 'password'> & { passwordHash?: string; isInvited?: boolean };

/** One of Strapi's users keeps their account and its password. Only a super admin may reach that far out of the hub. */
async function accountsFor(
  actor: Actor,
  { email, role, passwordHash, isInvited }: Fields,
): Promise<AccountIds> {
  const existing = await accountOf(email);
  const isMember = await db.one(sql`
    SELECT FROM members WHERE lower(email) = ${email} OR user_id = ${existing?.userId ?? null} OR admin_user_id = ${existing?.adminUserId ?? null}`);
  if (isMember) throw taken(email);
  if (existing && can(actor, 'System.Admin')) return existing;
  if (existing)
    throw conflict(
      'email_taken',
      `${email} already has an account in Strapi. A super admin can make it a member.`,
    );
  if (passwordHash === undefined && !isInvited)
    throw invalid('password', 'Needed, as Strapi has no user with this address');
  return { userId: await createApiAccount(email, role, passwordHash ?? null), adminUserId: null };
}

function taken(email: string): Problem {
  return conflict('email_taken', `${email} already has an account.`);
}

/** Call it inside a transaction, with the password hashed before that began. */
export async function insertMember(actor: Actor, fields: Fields): Promise<Member> {
  const { email, role, name, isInvited = false } = fields;
  checkRank(actor, role);
  const id = newId();
  const { userId, adminUserId } = await accountsFor(actor, fields);
  const added = await db.run(sql`
      INSERT INTO members (document_id, tenant_id, email, name, role, user_id, admin_user_id, blocked, was_invited, created_at, updated_at)
      VALUES (${id}, ${actor.tenantId}, ${email}, ${name ?? null}, ${role}, ${userId}, ${adminUserId}, false, ${isInvited}, now(), now())
      ON CONFLICT (lower(email)) DO NOTHING`);
  if (added === 0) throw taken(email);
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
  const passwordHash = password === undefined ? undefined : await hashPassword(password);
  await followSuperAdmins();
  return db.transaction(() => insertMember(actor, { ...fields, passwordHash }));
}
