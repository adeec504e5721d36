import { DEFAULT_TENANT } from '../../../../contracts/addresses';
import type { Actor } from '../../../../contracts/roles';
import { all, db, raw, sql } from '../../../../platform/db';
import { referencesTo, rowsNaming } from '../../../../platform/db/references';
import { rewriting } from '../../../../platform/db/rewriting';
import { JOB_SCHEMA } from '../../../../platform/jobs';
import { conflict } from '../../../../platform/problem';
import { followSuperAdmins, getTenant, lookUpMembers, recordChange, visiting } from '../../../access/server';
import { INSTALLATION } from '../../../audit/server';
import { saveCounts } from '../../../feedback/server';
import { finishErasure, removeFiles, removeFilesJob, tenantTables } from '../finish';
import { eraseMember } from '../members/anonymise';

/** Members go last, and the two logs, which hold only ids, are how other processes learn of it. */
const APART = ['members', 'hub_erasures', 'item_changes'];

/** A former super admin may own pages in other tenants. Their nameless row then stays, in the default one. */
async function deleteMembers(tenantId: string, defaultId: string): Promise<void> {
  const unnamed = (await referencesTo('members')).map(
    (reference) => sql`NOT EXISTS (SELECT ${rowsNaming(reference, sql`m.document_id`)})`,
  );
  await db.run(sql`DELETE FROM members m WHERE m.tenant_id = ${tenantId} AND ${all(unnamed)}`);
  await db.run(sql`UPDATE members SET tenant_id = ${defaultId} WHERE tenant_id = ${tenantId}`);
}

/** An import's job still has to remove its zip, and an erasure's its files. */
async function deleteJobs(tenantId: string): Promise<void> {
  for (const table of ['job', 'archive']) {
    await db.run(sql`
      DELETE FROM ${raw(`${JOB_SCHEMA}.${table}`)} WHERE data ->> 'tenantId' = ${tenantId}
        AND NOT (name IN ('import', ${removeFilesJob.name}) AND state < 'completed')`);
  }
}

/** All in one transaction, so that a tenant is never left half there. */
export async function deleteTenant(actor: Actor, idOrSlug: string, reason: string): Promise<void> {
  const { id } = await getTenant(idOrSlug);
  const home = await visiting(actor, { slug: DEFAULT_TENANT });
  const tables = (await tenantTables()).filter((table) => !APART.includes(table));
  await followSuperAdmins();
  await saveCounts();
  const fileIds = await rewriting(async () => {
    await db.run(sql`SELECT FROM tenants WHERE document_id = ${id} FOR UPDATE`);
    const { slug, suspended, memberCount } = await getTenant(id);
    if (slug === DEFAULT_TENANT) throw conflict('default_tenant', 'The default tenant cannot be deleted.');
    if (!suspended)
      throw conflict('not_suspended', 'Only a suspended tenant can be deleted. Suspend it first.');
    const members = await lookUpMembers(sql`tenant_id = ${id} AND anonymised_at IS NULL FOR UPDATE`);
    const superAdmin = members.find(({ role }) => role === 'super-admin');
    if (superAdmin)
      throw conflict(
        'super_admin',
        `${superAdmin.email} is a super admin, and a member of it. Give them another role first.`,
      );

    const ids = await db.column<string>(sql`SELECT document_id FROM attachments WHERE tenant_id = ${id}`);
    const [items] = await db.column<number>(sql`SELECT count(*) FROM items WHERE tenant_id = ${id}`);
    for (const table of tables) await db.run(sql`DELETE FROM ${raw(table)} WHERE tenant_id = ${id}`);
    for (const member of members) await eraseMember(member);
    await deleteMembers(id, home.tenantId);
    await db.run(sql`DELETE FROM tenants WHERE document_id = ${id}`);
    await deleteJobs(id);
    const snapshot = { slug, members: memberCount, items, attachments: ids.length };
    await recordChange(home, {
      kind: INSTALLATION,
      refId: id,
      operation: 'delete-tenant',
      note: reason,
      snapshot,
    });
    await finishErasure(id, ids);
    return ids;
  });
  await removeFiles(id, fileIds);
}
