import { z } from 'zod';
import { Id, Name, PageQuery, Time } from './common';
import { Person } from './items';
import { route } from './route';

export const ApiKey = z
  .object({
    id: Id,
    name: z.string(),
    prefix: z.string().describe('How the key begins, to tell it from others'),
    readOnly: z.boolean(),
    expiresAt: Time.nullable(),
    expired: z.boolean(),
    lastUsedAt: Time.nullable().describe('To the minute'),
    createdAt: Time,
  })
  .meta({ id: 'ApiKey' });
export type ApiKey = z.output<typeof ApiKey>;

export const IssuedKey = ApiKey.extend({ key: z.string().describe('Shown this once') });
export type IssuedKey = z.output<typeof IssuedKey>;

export const MemberKey = ApiKey.extend({ member: Person });
export type MemberKey = z.output<typeof MemberKey>;

// Strict, because a misspelt `readOnly` would give a key more rights than was meant.
export const NewKey = z.strictObject({
  name: Name.default('API key'),
  expiresAt: z
    .union([z.iso.datetime({ offset: true }), z.iso.date()], {
      error: 'Use a time such as 2030-01-31T12:00:00Z, or a date',
    })
    .nullish()
    .describe('A date lasts to the end of that day in UTC. Left out, the key does not expire'),
  readOnly: z.boolean().default(false),
});
export type NewKey = z.output<typeof NewKey>;

export const keyRoutes = {
  list: route({
    method: 'GET',
    path: '/api/user/api-key',
    capability: 'Keys.Manage',
    summary: "The caller's keys, without their secrets",
    query: PageQuery,
    response: z.array(ApiKey),
    paged: true,
  }),
  create: route({
    method: 'POST',
    path: '/api/user/api-key',
    capability: 'Keys.Manage',
    summary: 'Make a key that acts as the caller',
    body: NewKey,
    response: IssuedKey,
    status: 201,
  }),
  revoke: route({
    method: 'DELETE',
    path: '/api/user/api-key/:id',
    capability: 'Keys.Manage',
    summary: "Revoke one of the caller's keys",
  }),
  listInTenant: route({
    method: 'GET',
    path: '/api/admin/api-keys',
    capability: 'Tenant.Admin',
    summary: "The keys of the tenant's members, without their secrets",
    query: PageQuery,
    response: z.array(MemberKey),
    paged: true,
  }),
  revokeInTenant: route({
    method: 'DELETE',
    path: '/api/admin/api-keys/:id',
    capability: 'Tenant.Admin',
    summary: "Revoke a member's key",
  }),
};
