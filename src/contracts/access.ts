import { z } from 'zod';
import { Id, ListQuery, Name, PageQuery, Time } from './common';
import { LIMITS } from './limits';
import { ROLES } from './roles';
import { route } from './route';

export const Email = z.string().trim().toLowerCase().max(254).pipe(z.email());
export const Password = z
  .string()
  .min(LIMITS.passwordMinLength)
  .refine((text) => new TextEncoder().encode(text).length <= LIMITS.passwordMaxBytes, {
    error: `Too long: a password has at most ${LIMITS.passwordMaxBytes} bytes`,
  });
const Role = z.enum(ROLES);

export const Me = z
  .object({
    id: Id,
    email: z.string(),
    name: z.string().nullable(),
    role: Role,
    tenant: z.object({ id: Id, slug: z.string(), name: z.string() }),
    capabilities: z.array(z.string()),
  })
  .meta({ id: 'Me' });
export type Me = z.output<typeof Me>;

export const Member = z
  .object({
    id: Id,
    email: z.string(),
    name: z.string().nullable(),
    role: Role,
    blocked: z.boolean(),
    invited: z.boolean().describe('Has not yet chosen a password'),
    createdAt: Time,
    anonymisedAt: Time.optional(),
  })
  .meta({ id: 'Member' });
export type Member = z.output<typeof Member>;

export const NewMember = z.object({
  email: Email,
  password: Password.optional().describe("One of Strapi's own users keeps theirs, and needs none"),
  role: Role.default('reader'),
  name: Name.optional(),
});
export type NewMember = z.output<typeof NewMember>;

export const MemberChange = z.strictObject({
  role: Role.optional(),
  blocked: z.boolean().optional(),
  name: Name.nullable().optional(),
  password: Password.optional(),
});
export type MemberChange = z.output<typeof MemberChange>;

export const Group = z
  .object({ id: Id, name: z.string(), memberIds: z.array(Id), createdAt: Time })
  .meta({ id: 'Group' });
export type Group = z.output<typeof Group>;

const GroupFields = z.strictObject({ name: Name, memberIds: z.array(Id).max(10_000).optional() });
export type GroupFields = z.output<typeof GroupFields>;

/** Who something is shared with. */
export const Grants = z
  .strictObject({
    memberIds: z.array(Id).max(10_000).default([]),
    groupIds: z.array(Id).max(10_000).default([]),
  })
  .meta({ id: 'Grants' });
export type Grants = z.output<typeof Grants>;

export const Directory = z.object({
  members: z.array(z.object({ id: Id, email: z.string(), name: z.string().nullable() })),
  groups: z.array(z.object({ id: Id, name: z.string() })),
});
export type Directory = z.output<typeof Directory>;

export const accessRoutes = {
  me: route({
    method: 'GET',
    path: '/api/me',
    capability: 'Member.Self',
    summary: 'The calling member and what they may do',
    response: Me,
  }),
  openSession: route({
    method: 'POST',
    path: '/api/session',
    capability: 'Member.Self',
    summary: "Set the cookie with which a browser loads attachments, and get the reader's token",
    response: z.object({ jwt: z.string() }),
  }),
  resumeSession: route({
    method: 'GET',
    path: '/api/session',
    capability: 'Content.Read',
    cookie: true,
    summary: "The reader's token for a browser that has the session cookie; null when it has none",
    response: z.object({ jwt: z.string().nullable() }),
  }),
  openPanelSession: route({
    method: 'POST',
    path: '/api/session/panel',
    capability: 'Content.Create',
    summary: 'Sign the browser in to the admin panel as the same member',
    response: z.object({ token: z.string() }),
  }),
  closeSession: route({
    method: 'DELETE',
    path: '/api/session',
    capability: 'Service.Read',
    summary: 'Sign this browser out of the reader and the admin panel',
  }),
  directory: route({
    method: 'GET',
    path: '/api/directory',
    capability: 'Member.Self',
    summary: "Find the tenant's members and groups, to share something with them",
    query: z.object({
      q: z.string().max(200).default(''),
      ids: z.string().max(8000).optional().describe('Look up these ids, parted by commas'),
    }),
    response: Directory,
  }),
  listMembers: route({
    method: 'GET',
    path: '/api/admin/members',
    capability: 'Tenant.Admin',
    summary: 'List members. Filter by email, role, blocked, invited, created',
    query: ListQuery,
    response: z.array(Member),
    paged: true,
  }),
  createMember: route({
    method: 'POST',
    path: '/api/admin/members',
    capability: 'Tenant.Admin',
    summary: 'Add a member',
    body: NewMember,
    response: Member,
    status: 201,
  }),
  getMember: route({
    method: 'GET',
    path: '/api/admin/members/:id',
    capability: 'Tenant.Admin',
    summary: 'Read a member',
    response: Member,
  }),
  updateMember: route({
    method: 'PATCH',
    path: '/api/admin/members/:id',
    capability: 'Tenant.Admin',
    summary: "Change a member's role, name or password, or block them",
    body: MemberChange,
    response: Member,
  }),
  listGroups: route({
    method: 'GET',
    path: '/api/admin/groups',
    capability: 'Tenant.Admin',
    summary: 'List groups',
    query: PageQuery,
    response: z.array(Group),
    paged: true,
  }),
  createGroup: route({
    method: 'POST',
    path: '/api/admin/groups',
    capability: 'Tenant.Admin',
    summary: 'Add a group',
    body: GroupFields,
    response: Group,
    status: 201,
  }),
  getGroup: route({
    method: 'GET',
    path: '/api/admin/groups/:id',
    capability: 'Tenant.Admin',
    summary: 'Read a group',
    response: Group,
  }),
  updateGroup: route({
    method: 'PATCH',
    path: '/api/admin/groups/:id',
    capability: 'Tenant.Admin',
    summary: 'Rename a group or replace its members',
    body: GroupFields.partial(),
    response: Group,
  }),
  deleteGroup: route({
    method: 'DELETE',
    path: '/api/admin/groups/:id',
    capability: 'Tenant.Admin',
    summary: 'Delete a group; its members lose what it granted',
  }),
};
