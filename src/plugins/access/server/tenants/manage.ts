import { DEFAULT_TENANT, readerUrl } from '../../../../contracts/addresses';
import type { ListQuery } from '../../../../contracts/common';
import type { Actor } from '../../../../contracts/roles';
import type { NewTenant, Tenant, TenantChange } from '../../../../contracts/tenants';
import { db, sql } from '../../../../platform/db';
import { containing, filterSql, flag, time } from '../../../../platform/filter';
import { newId } from '../../../../platform/ids';
import { listPage, type Page } from '../../../../platform/paging';
import { conflict, notFound } from '../../../../platform/problem';
import { hashPassword } from '../accounts/accounts';
import { visiting } from '../actors';
import { recordChange } from '../changes';
import { insertMember } from '../members/create-member';
import { setHost } from './host';
import { insertTenant } from './tenant';

type TenantRow = Omit<Tenant, 'url'>;

const COLUMNS = sql`t.document_id AS id, t.slug, t.name, t.host, t.suspended, t.created_at,
  (SELECT count(*) FROM members m WHERE m.tenant_id = t.document_id) AS member_count`;

function presentTenant(row: TenantRow): Tenant {
  return { ...row, url: readerUrl(row.slug) };
}

export async function listTenants(query: ListQuery): Promise<Page<Tenant>> {
  const filter = filterSql(query.filter, {
    slug: containing(sql`t.slug`),
    name: containing(sql`t.name`),
    suspended: flag(sql`t.suspended`),
    created: time(sql`t.created_at`),
  });
  const page = await listPage<TenantRow>(
    {
      select: COLUMNS,
      from: sql`FROM tenants t WHERE ${filter}`,
      sortable: {
        slug: sql`t.slug`,
        name: sql`lower(t.name)`,
        memberCount: sql`member_count`,
        createdAt: sql`t.created_at`,
      },
      defaultSort: 'slug',
      unique: sql`t.document_id`,
    },
    query,
  );
  return page.map(presentTenant);
}

export async function getTenant(idOrSlug: string): Promise<Tenant> {
  const row = await db.one<TenantRow>(sql`
    SELECT ${COLUMNS} FROM tenants t WHERE ${idOrSlug} IN (t.document_id, t.slug)
    ORDER BY t.document_id = ${idOrSlug} DESC LIMIT 1`);
  if (!row) throw notFound('tenant');
  return presentTenant(row);
}

/** The entry goes into that tenant's own trail, so that no other tenant's moderators read of it. */
async function recorded(actor: Actor, id: string, operation: string): Promise<Tenant> {
  const tenant = await getTenant(id);
  await recordChange(await visiting(actor, { id }), {
    kind: 'tenant',
    refId: id,
    operation,
    snapshot: tenant,
  });
  return tenant;
}

export async function createTenant(actor: Actor, { slug, name = slug, admin }: NewTenant): Promise<Tenant> {
  const first = admin && {
    ...admin,
    role: 'tenant-admin' as const,
    passwordHash: await hashPassword(admin.password),
  };
  return db.transaction(async () => {
    const id = newId();
    const added = await insertTenant(id, slug, name);
    if (added === 0) throw conflict('slug_taken', `There is already a tenant with the slug ${slug}.`);
    if (first) await insertMember(await visiting(actor, { id }), first);
    return recorded(actor, id, 'create');
  });
}

export function updateTenant(
  actor: Actor,
  idOrSlug: string,
  { name, suspended, host }: TenantChange,
): Promise<Tenant> {
  return db.transaction(async () => {
    const { id, slug } = await getTenant(idOrSlug);
    if (suspended && slug === DEFAULT_TENANT) {
      throw conflict('default_tenant', 'The default tenant cannot be suspended.');
    }
    if (host !== undefined) await setHost(id, host);
    await db.run(sql`
      UPDATE tenants SET name = coalesce(${name}, name), suspended = coalesce(${suspended}, suspended), updated_at = now()
      WHERE document_id = ${id}`);
    return recorded(actor, id, 'update');
  });
}
