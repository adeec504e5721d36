import { z } from 'zod';
import { BulkResults, BulkTargets, Flag, Id, ListQuery, Note, StrictQuery } from './common';
import { ItemSummary, LiveSet } from './items';
import { route } from './route';

const DeleteOptions = z.object({ note: Note.optional(), reason: Note.optional() });
export type DeleteOptions = z.output<typeof DeleteOptions>;

const RestoreOptions = z.object({
  note: Note.optional(),
  targetSet: LiveSet.optional().describe('Defaults to the state that the item had'),
});
export type RestoreOptions = z.output<typeof RestoreOptions>;

export const trashRoutes = {
  list: route({
    method: 'GET',
    path: '/api/items/deleted',
    capability: 'SoftDelete.Restore',
    summary: 'The trash, last deleted first',
    query: ListQuery.extend({ collection: Id.optional() }),
    response: z.array(ItemSummary),
    paged: true,
  }),
  delete: route({
    method: 'DELETE',
    path: '/api/items/:id/soft',
    capability: 'SoftDelete.Mark',
    summary: 'Move an item to the trash',
    query: StrictQuery,
    body: DeleteOptions,
  }),
  deleteByQuery: route({
    method: 'DELETE',
    path: '/api/items/:id',
    capability: 'SoftDelete.Mark',
    summary: 'Move an item to the trash, from where it can be restored',
    query: StrictQuery.extend({
      soft: Flag.default(true).refine((soft) => soft, { error: 'Items can only be moved to the trash' }),
    }),
    body: DeleteOptions,
  }),
  restore: route({
    method: 'POST',
    path: '/api/items/:id/restore',
    capability: 'SoftDelete.Restore',
    summary: 'Bring an item back from the trash',
    query: StrictQuery,
    body: RestoreOptions,
  }),
  bulkDelete: route({
    method: 'POST',
    path: '/api/items/soft-delete',
    capability: 'SoftDelete.Mark',
    summary: 'Move many items to the trash: 204 when all succeed, else 207',
    query: StrictQuery,
    body: BulkTargets.extend({ options: DeleteOptions.default({}) }),
    response: BulkResults,
    status: 207,
  }),
  bulkRestore: route({
    method: 'POST',
    path: '/api/items/restore',
    capability: 'SoftDelete.Restore',
    summary: 'Bring many items back: 204 when all succeed, else 207',
    query: StrictQuery,
    body: BulkTargets.extend({ options: RestoreOptions.default({}) }),
    response: BulkResults,
    status: 207,
  }),
  deleteVersion: route({
    method: 'DELETE',
    path: '/api/items/:id/versions/:n/soft',
    capability: 'SoftDelete.Mark',
    summary: 'Hide a version that is neither published nor the open draft',
    query: StrictQuery,
    body: DeleteOptions,
  }),
  restoreVersion: route({
    method: 'POST',
    path: '/api/items/:id/versions/:n/restore',
    capability: 'SoftDelete.Restore',
    summary: 'Bring a deleted version back into the history',
    query: StrictQuery,
    body: DeleteOptions,
  }),
};
