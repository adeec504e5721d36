import { z } from 'zod';
import { Id, ListQuery, PageQuery } from './common';
import { ItemSummary } from './items';
import { route } from './route';

export const BrokenLink = z
  .object({
    itemId: Id,
    collectionId: Id,
    title: z.string(),
    url: z.string(),
    sourcePath: z.string().nullable(),
    target: z.string(),
  })
  .meta({ id: 'BrokenLink' });
export type BrokenLink = z.output<typeof BrokenLink>;

export const linkRoutes = {
  backlinks: route({
    method: 'GET',
    path: '/api/items/:id/backlinks',
    capability: 'Content.Read',
    summary: 'The published items that link to this one',
    query: PageQuery,
    response: z.array(ItemSummary),
    paged: true,
  }),
  brokenLinks: route({
    method: 'GET',
    path: '/api/reports/broken-links',
    capability: 'Content.EditOwn',
    summary: 'Links in published items that lead nowhere for the caller',
    query: PageQuery.extend({ collection: Id.optional() }),
    response: z.array(BrokenLink),
    paged: true,
  }),
  stale: route({
    method: 'GET',
    path: '/api/reports/stale',
    capability: 'Content.EditOwn',
    summary: 'Published items past their reviewBy date, the most overdue first',
    query: ListQuery.extend({ collection: Id.optional() }),
    response: z.array(ItemSummary),
    paged: true,
  }),
};
