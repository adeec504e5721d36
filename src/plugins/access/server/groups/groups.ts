import type { Group, GroupFields } from '../../../../contracts/access';
import type { PageQuery } from '../../../../contracts/common';
import type { Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import { listPage, type Page } from '../../../../platform/paging';
import { conflict, notFound } from '../../../../platform/problem';
import { recordChange } from '../changes';
import { checkGrants } from './grants';

const COLUMNS = sql`id, name, created_at,
  ARRAY(SELECT member_id::text FROM group_members WHERE group_id = groups.id ORDER BY 1) AS member_ids`;

export function listGroups(actor: Actor, query: PageQuery): Promise<Page<Group>> {
  return listPage(
    {
      select: COLUMNS,
      from: sql`FROM groups WHERE tenant_id = ${actor.tenantId}`,
      sortable: { name: sql`lower(name)`, createdAt: sql`created_at` },
      defaultSort: 'name',
      unique: sql`id`,
    },
    query,
  );
}

export async function findGroup(actor: Actor, id: string): Promise<Group> {
  const group = await db.one<Group>(
    sql`SELECT ${COLUMNS} FROM groups WHERE tenant_id = ${actor.tenantId} AND id = ${id}`,
  );
  if (!group) throw notFound('group');
  return group;
}

async function saveGroup(actor: Actor, id: string, fields: GroupFields, operation: string): Promise<Group> {
  const { tenantId } = actor;
  const clash = sql`SELECT 1 FROM groups WHERE tenant_id = ${tenantId} AND lower(name) = lower(${fields.name}) AND id <> ${id}`;
  if (await db.one(clash)) throw conflict('name_taken', `There is already a group named ${fields.name}.`);
  await db.run(sql`
    INSERT INTO groups (id, tenant_id, name) VALUES (${id}, ${tenantId}, ${fields.name})
    ON CONFLICT (id) DO UPDATE SET name = excluded.name`);
  if (fields.memberIds) {
    const { memberIds } = await checkGrants(actor, { memberIds: fields.memberIds, groupIds: [] });
    await db.run(sql`DELETE FROM group_members WHERE group_id = ${id}`);
    await db.run(sql`INSERT INTO group_members SELECT ${tenantId}, ${id}, unnest(${memberIds}::text[])`);
  }
  const group = await findGroup(actor, id);
  await recordChange(actor, { kind: 'group', refId: id, operation, snapshot: group });
  return group;
}

export function createGroup(actor: Actor, fields: GroupFields): Promise<Group> {
  return db.transaction(() => saveGroup(actor, newId(), fields, 'create'));
}

export function updateGroup(actor: Actor, id: string, fields: Partial<GroupFields>): Promise<Group> {
  return db.transaction(async () =>
    saveGroup(actor, id, { name: (await findGroup(actor, id)).name, ...fields }, 'update'),
  );
}

export function deleteGroup(actor: Actor, id: string): Promise<void> {
  return db.transaction(async () => {
    const group = await findGroup(actor, id);
    await db.run(sql`DELETE FROM groups WHERE id = ${id}`);
    await recordChange(actor, { kind: 'group', refId: id, operation: 'delete', snapshot: group });
  });
}
