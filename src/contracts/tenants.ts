import { z } from 'zod';
import { Email, Password } from './access';
import { Id, ListQuery, Name, Time } from './common';
import { route } from './route';

export const TenantSlug = z
  .string()
  .max(63)
  .regex(/^[a-z0-9][a-z0-9_-]*$/, { error: 'Use lower-case letters a to z, digits, "-" and "_"' });

const HostName = z
  .string()
  .trim()
  .toLowerCase()
  .max(253)
  .regex(/^(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?\.)+[a-z](?:[a-z\d-]{0,61}[a-z\d])?$/, {
    error: 'Expected a host name such as docs.example.com, with no scheme, port or path',
  });

export const Tenant = z
  .object({
    id: Id,
    slug: z.string(),
    name: z.string(),
    url: z.string().describe('Its home in the reader'),
    host: z.string().nullable().describe('Its own host name'),
    suspended: z.boolean(),
    memberCount: z.int(),
    createdAt: Time,
  })
  .meta({ id: 'Tenant' });
export type Tenant = z.output<typeof Tenant>;

export const NewTenant = z.object({
  slug: TenantSlug.describe('Part of every address in the tenant, so it never changes'),
  name: Name.optional().describe('Defaults to the slug'),
  admin: z
    .object({ email: Email, password: Password, name: Name.optional() })
    .optional()
    .describe('Its first tenant admin'),
});
export type NewTenant = z.output<typeof NewTenant>;

export const TenantChange = z
  .strictObject({ name: Name, suspended: z.boolean(), host: HostName.nullable() })
  .partial();
export type TenantChange = z.output<typeof TenantChange>;

export const tenantRoutes = {
  list: route({
    method: 'GET',
    path: '/api/super-admin/tenants',
    capability: 'System.Admin',
    summary: 'List tenants. Filter by slug, name, suspended, created',
    query: ListQuery,
    response: z.array(Tenant),
    paged: true,
  }),
  create: route({
    method: 'POST',
    path: '/api/super-admin/tenants',
    capability: 'System.Admin',
    summary: 'Add a tenant with its first admin',
    body: NewTenant,
    response: Tenant,
    status: 201,
  }),
  get: route({
    method: 'GET',
    path: '/api/super-admin/tenants/:idOrSlug',
    capability: 'System.Admin',
    summary: 'Read a tenant',
    response: Tenant,
  }),
  update: route({
    method: 'PATCH',
    path: '/api/super-admin/tenants/:idOrSlug',
    capability: 'System.Admin',
    summary: 'Rename a tenant, give it a host name, suspend it or resume it',
    body: TenantChange,
    response: Tenant,
  }),
};
