import type { ReadersChange } from '../../../../contracts/arranging';
import { can, ROLES, type Actor } from '../../../../contracts/roles';
import { db, sql, type Sql } from '../../../../platform/db';
import type { CollectionRow } from '../collections/row';

const SEEING_ALL = ROLES.filter((role) => can({ role }, 'Content.EditAny'));
const OPENNESS = { restricted: 0, tenant: 1, public: 2 };

/** Whether the member `m`, who is no moderator, can read it. */
function opensTo({ id, visibility }: CollectionRow): Sql {
  return sql`(${visibility !== 'restricted'} OR EXISTS (
    SELECT FROM collection_grants g LEFT JOIN group_members gm ON gm.group_id = g.group_id
    WHERE g.collection_id = ${id} AND m.document_id IN (g.member_id, gm.member_id)))`;
}

/** A more open kind of collection widens even while nobody gains, since later members will. */
export async function compareReaders(
  actor: Actor,
  from: CollectionRow,
  to: CollectionRow,
): Promise<ReadersChange> {
  const { gained = 0, lost = 0 } =
    (await db.one<{ gained: number; lost: number }>(sql`
      SELECT count(*) FILTER (WHERE after AND NOT before) AS gained, count(*) FILTER (WHERE before AND NOT after) AS lost
      FROM (SELECT ${opensTo(from)} AS before, ${opensTo(to)} AS after FROM members m
        WHERE m.tenant_id = ${actor.tenantId} AND NOT m.blocked AND m.role <> ALL(${SEEING_ALL})) readers`)) ??
    {};
  const opens = OPENNESS[to.visibility] > OPENNESS[from.visibility];
  return { widens: opens || gained > 0, anyone: opens && to.visibility === 'public', gained, lost };
}
