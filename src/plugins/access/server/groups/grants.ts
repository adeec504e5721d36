import type { Grants } from '../../../../contracts/access';
import type { Actor } from '../../../../contracts/roles';
import { db, raw, sql, type Sql } from '../../../../platform/db';
import { invalid } from '../../../../platform/problem';

async function checkIds(field: keyof Grants, ids: string[], known: Sql): Promise<string[]> {
  const [unknown] = await db.column<string>(sql`SELECT unnest(${ids}::text[]) EXCEPT ${known}`);
  if (unknown !== undefined) throw invalid(field, `"${unknown}" is not in this tenant`);
  return [...new Set(ids)].sort();
}

/** The grants without repeats, or a 400 if one names a member or a group from outside the tenant. */
export async function checkGrants({ tenantId }: Actor, { memberIds, groupIds }: Grants): Promise<Grants> {
  return {
    memberIds: await checkIds(
      'memberIds',
      memberIds,
      sql`SELECT document_id FROM members WHERE tenant_id = ${tenantId}`,
    ),
    groupIds: await checkIds('groupIds', groupIds, sql`SELECT id FROM groups WHERE tenant_id = ${tenantId}`),
  };
}

/** Whether the row `alias`, which has a `member_id` or a `group_id`, names the actor. */
export function grantedTo({ memberId }: Actor, alias: string): Sql {
  return sql`(${raw(alias)}.member_id = ${memberId}
    OR ${raw(alias)}.group_id IN (SELECT group_id FROM group_members WHERE member_id = ${memberId}))`;
}
