import { DEFAULT_TENANT } from '../../../../contracts/addresses';
import { db, sql, untouched } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import { notFound } from '../../../../platform/problem';

export interface Tenant {
  id: string;
  slug: string;
  name: string;
  host: string | null;
  suspended: boolean;
}

export type TenantKey = { slug: string } | { id: string };

let defaultId: string | undefined;

export async function findTenant(key: TenantKey): Promise<Tenant> {
  const match = 'slug' in key ? sql`slug = ${key.slug}` : sql`document_id = ${key.id}`;
  const tenant = await db.one<Tenant>(
    sql`SELECT document_id AS id, slug, name, host, suspended FROM tenants WHERE ${match}`,
    { prepared: true, overtakes: untouched('tenants') },
  );
  if (!tenant) throw notFound('tenant');
  return tenant;
}

/** The number of rows added: none if the slug is taken. */
export function insertTenant(id: string, slug: string, name: string): Promise<number> {
  return db.run(sql`
    INSERT INTO tenants (document_id, slug, name, suspended, created_at, updated_at)
    VALUES (${id}, ${slug}, ${name}, false, now(), now()) ON CONFLICT (slug) DO NOTHING`);
}

export async function ensureDefaultTenant(): Promise<void> {
  await insertTenant(newId(), DEFAULT_TENANT, 'TechDocs Hub');
  defaultId = (await findTenant({ slug: DEFAULT_TENANT })).id;
}

/** The default tenant keeps its slug and is never suspended, so an anonymous read needs no lookup. */
export function defaultTenantId(): string {
  if (defaultId === undefined) throw new Error('The default tenant is not ready.');
  return defaultId;
}
