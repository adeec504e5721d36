import type { Grants } from '../../../../contracts/access';
import type { Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { checkGrants } from '../../../access/server';
import { changingShelf } from './commands';
import { authorize } from './policy';
import { findShelf } from './queries';

export async function getShelfMembers(actor: Actor, id: string): Promise<Grants> {
  authorize(actor, await findShelf(actor, id), 'share');
  const grants = await db.rows<{ memberId: string | null; groupId: string | null }>(
    sql`SELECT member_id, group_id FROM shelf_grants WHERE shelf_id = ${id} ORDER BY 1, 2`,
  );
  return {
    memberIds: grants.flatMap(({ memberId }) => memberId ?? []),
    groupIds: grants.flatMap(({ groupId }) => groupId ?? []),
  };
}

export function setShelfMembers(actor: Actor, id: string, given: Grants): Promise<Grants> {
  return changingShelf(actor, id, 'share', async () => {
    const grants = await checkGrants(actor, given);
    await db.run(sql`DELETE FROM shelf_grants WHERE shelf_id = ${id}`);
    await db.run(sql`
      INSERT INTO shelf_grants (tenant_id, shelf_id, member_id, group_id)
      SELECT ${actor.tenantId}, ${id}, * FROM (
        SELECT unnest(${grants.memberIds}::text[]), NULL UNION ALL SELECT NULL, unnest(${grants.groupIds}::text[])
      ) AS named`);
    return grants;
  });
}
