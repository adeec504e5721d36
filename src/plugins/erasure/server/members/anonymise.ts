import type { Actor } from '../../../../contracts/roles';
import { db, sql, type Sql } from '../../../../platform/db';
import { rewriting } from '../../../../platform/db/rewriting';
import { conflict, notFound } from '../../../../platform/problem';
import {
  followSuperAdmins,
  lookUpMembers,
  recordChange,
  retireMember,
  type MemberRow,
} from '../../../access/server';
import { redactEntries } from '../../../audit/server';
import { finishErasure } from '../finish';
import { anyCase, maskValue, phraseMask } from '../text/mask';
import { deletePersonalThings } from './personal-things';

const KEPT = new Set(['id', 'memberId', 'role', 'blocked', 'createdAt', 'level']);

/** The entries `e` about the member, and about their keys, models and settings. */
function personalEntries(id: string): Sql {
  return sql`((e.kind, e.ref_id) IN (('member', ${id}), ('settings', ${`settings:${id}`}))
    OR e.kind = 'key' AND e.snapshot ->> 'memberId' = ${id}
    OR e.kind = 'model' AND e.member_id = ${id} AND e.snapshot ->> 'level' NOT IN ('tenant', 'system'))`;
}

/** Their addresses and full names. One word alone could be anybody's, or no name at all. */
async function namesOf({ id, tenantId, email, name }: MemberRow): Promise<string[]> {
  const earlier = await db.column<string | null>(sql`
    SELECT DISTINCT unnest(ARRAY[snapshot ->> 'email', snapshot ->> 'name']) FROM audit_entries
    WHERE tenant_id = ${tenantId} AND kind = 'member' AND ref_id = ${id}`);
  return [...new Set([email, name, ...earlier])].filter((one): one is string => /\S[@ ]\S/.test(one ?? ''));
}

/** Call it inside a `rewriting` transaction. It gives their names, which stand nowhere in the trail any more. */
export async function eraseMember(member: MemberRow): Promise<string[]> {
  const names = await namesOf(member);
  const mask = phraseMask(names);
  await deletePersonalThings(member.id);
  await retireMember(member);
  await redactEntries(personalEntries(member.id), ({ note, snapshot }) => ({
    note,
    snapshot: Object.fromEntries(Object.entries(snapshot).filter(([key]) => KEPT.has(key))),
  }));
  await redactEntries(
    sql`e.tenant_id = ${member.tenantId} AND e.note ~ ${anyCase(names)}`,
    ({ note, snapshot }) => ({ note: maskValue(note, mask), snapshot }),
  );
  return names;
}

export async function anonymiseMember(actor: Actor, id: string, reason: string): Promise<void> {
  await followSuperAdmins();
  await rewriting(async () => {
    const [member] = await lookUpMembers(
      sql`tenant_id = ${actor.tenantId} AND document_id = ${id} FOR UPDATE`,
    );
    if (!member) throw notFound('member');
    if (member.anonymisedAt !== null) return;
    if (id === actor.memberId)
      throw conflict('own_account', 'You cannot anonymise yourself. Ask another admin.');
    if (member.role === 'super-admin')
      throw conflict('super_admin', 'A super admin cannot be anonymised. Give them another role first.');
    const note = phraseMask(await eraseMember(member))(reason);
    await recordChange(actor, { kind: 'member', refId: id, operation: 'anonymise', note, snapshot: { id } });
    await finishErasure(actor.tenantId, []);
  });
}
