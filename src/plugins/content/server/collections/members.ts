import type { Grants } from '../../../../contracts/access';
import type { Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { checkGrants, recordChange } from '../../../access/server';
import { findCollection } from './collection';
import { lockCollection } from './commands';

export async function getMembers(actor: Actor, idOrSlug: string): Promise<Grants> {
  const { id } = await findCollection(actor, idOrSlug);
  const rows = await db.rows<{ memberId: string | null; groupId: string | null }>(
    sql`SELECT member_id, group_id FROM collection_grants WHERE collection_id = ${id} ORDER BY 1, 2`,
  );
  return {
    memberIds: rows.flatMap((row) => row.memberId ?? []),
    groupIds: rows.flatMap((row) => row.groupId ?? []),
  };
}

export function setMembers(actor: Actor, idOrSlug: string, wanted: Grants): Promise<Grants> {
  return db.transaction(async () => {
    const collection = await lockCollection(actor, idOrSlug);
    const grants = await checkGrants(actor, wanted);
    await db.run(sql`DELETE FROM collection_grants WHERE collection_id = ${collection.id}`);
    await db.run(sql`
      INSERT INTO collection_grants (tenant_id, collection_id, member_id, group_id)
      SELECT ${actor.tenantId}, ${collection.id}, * FROM (
        SELECT unnest(${grants.memberIds}::text[]), NULL UNION ALL SELECT NULL, unnest(${grants.groupIds}::text[])) grants`);
    await recordChange(actor, {
      kind: 'collection',
      refId: collection.id,
      operation: 'members',
      snapshot: { ...collection, ...grants },
    });
    return grants;
  });
}
