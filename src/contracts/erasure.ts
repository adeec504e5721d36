import { z } from 'zod';
import { BulkResults, Id, Note } from './common';
import { LIMITS } from './limits';
import { route } from './route';

/** Stands where words were taken out of something that stays. */
export const ERASED = '[erased]';

const Reason = z.strictObject({
  reason: Note.trim().min(1).describe('It goes into the audit trail, and stays'),
});
const Phrase = z.string().trim().min(4).max(LIMITS.titleLength);

const EraseOptions = Reason.extend({
  phrases: z
    .array(Phrase)
    .max(LIMITS.erasedPhrases)
    .default([])
    .describe("Such as a person's name. They are also taken out of members' notes, chats and searches"),
});
export type EraseOptions = z.output<typeof EraseOptions>;

export const Trace = z
  .object({
    itemId: Id,
    title: z.string(),
    collectionId: Id,
    deleted: z.boolean().describe('The item is in the trash'),
    versions: z.array(
      z.object({
        version: z.int(),
        current: z.enum(['published', 'draft']).nullable(),
        deleted: z.boolean(),
      }),
    ),
    attachments: z.array(
      z.object({ id: Id, name: z.string(), version: z.int().describe('The one that brought it') }),
    ),
  })
  .meta({ id: 'Trace' });
export type Trace = z.output<typeof Trace>;

export const erasureRoutes = {
  traces: route({
    method: 'POST',
    path: '/api/admin/traces',
    capability: 'Tenant.Admin',
    summary: `The first ${LIMITS.erasedItems} items that hold a text, in any version or attachment, the trash included`,
    safe: true,
    body: z.strictObject({ text: Phrase.describe('Case is ignored. It is neither stored nor logged') }),
    response: z.array(Trace),
  }),
  item: route({
    method: 'POST',
    path: '/api/items/:id/erase',
    capability: 'Tenant.Admin',
    summary: 'Erase an item that is in the trash, for good',
    body: EraseOptions,
  }),
  items: route({
    method: 'POST',
    path: '/api/items/erase',
    capability: 'Tenant.Admin',
    summary: 'Erase many items that are in the trash: 204 when all succeed, else 207',
    body: z.strictObject({ ids: z.array(Id).min(1).max(LIMITS.erasedItems), options: EraseOptions }),
    response: BulkResults,
    status: 207,
  }),
  version: route({
    method: 'POST',
    path: '/api/items/:id/versions/:n/erase',
    capability: 'Tenant.Admin',
    summary: 'Erase a version that is in the trash, for good',
    body: EraseOptions,
  }),
  member: route({
    method: 'POST',
    path: '/api/admin/members/:id/anonymise',
    capability: 'Tenant.Admin',
    summary: "Erase a member's name, address, accounts and personal things. Their pages stay",
    body: Reason,
  }),
  tenant: route({
    method: 'DELETE',
    path: '/api/super-admin/tenants/:idOrSlug',
    capability: 'System.Admin',
    summary: 'Delete a suspended tenant with all that it holds, for good',
    body: Reason,
  }),
};
