import { z } from 'zod';
import { Id, ListQuery, Note, Time, VersionNumber } from './common';
import { route } from './route';

export const AuditEntry = z
  .object({
    kind: z.string().describe('item, member, group, collection, …'),
    refId: Id,
    version: z.int().describe('Counts from 1 for each refId'),
    operation: z.string(),
    at: Time,
    by: Id.nullable().describe("A member's id; null when the hub or the command line acted"),
    byEmail: z.string().nullable(),
    via: z.string(),
    note: z.string().nullable(),
    snapshot: z
      .record(z.string(), z.unknown())
      .describe("The state after the change. The tenant's trail leaves out an item's Markdown"),
    hash: z.string(),
    erasedAt: Time.optional().describe('Present when words were erased from its note or snapshot'),
  })
  .meta({ id: 'AuditEntry' });
export type AuditEntry = z.output<typeof AuditEntry>;

const RevertOptions = z.strictObject({
  version: VersionNumber.describe("The audit entry's number"),
  note: Note.optional(),
  targetSet: z.enum(['root', 'moderation.draft']).default('root'),
});
export type RevertOptions = z.output<typeof RevertOptions>;

export const auditRoutes = {
  listForItem: route({
    method: 'GET',
    path: '/api/items/:id/audit',
    capability: 'Audit.List',
    summary: "An item's audit entries, oldest first",
    query: ListQuery,
    response: z.array(AuditEntry),
    paged: true,
  }),
  get: route({
    method: 'GET',
    path: '/api/items/:id/audit/:version',
    capability: 'Audit.List',
    summary: 'One audit entry with its full snapshot',
    response: AuditEntry,
  }),
  revert: route({
    method: 'POST',
    path: '/api/items/:id/audit/revert',
    capability: 'Audit.Revert',
    summary: "Append an entry's snapshot as a new version",
    body: RevertOptions,
  }),
  list: route({
    method: 'GET',
    path: '/api/audit',
    capability: 'Audit.List',
    summary: "The tenant's trail, newest first. Filter by kind, refId, operation, by, via, at",
    query: ListQuery,
    response: z.array(AuditEntry),
    paged: true,
  }),
};
