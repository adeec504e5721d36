import { z } from 'zod';
import { Flag, Id, PageQuery } from './common';
import { route } from './route';

export const CountedSearch = z
  .object({
    query: z.string().describe('In lower case, with single spaces'),
    count: z.int().describe('How often it was searched for or asked'),
    missed: z.int().describe('How many of those times found nothing'),
    found: z.boolean().describe('Whether it found anything on the last day that it was asked'),
  })
  .meta({ id: 'CountedSearch' });
export type CountedSearch = z.output<typeof CountedSearch>;

export const SearchReportQuery = PageQuery.extend({
  found: Flag.optional().describe('With false, only those that found nothing'),
});
export type SearchReportQuery = z.output<typeof SearchReportQuery>;

export const PageVotes = z
  .object({ itemId: Id, collectionId: Id, title: z.string(), helpful: z.int(), unhelpful: z.int() })
  .meta({ id: 'PageVotes' });
export type PageVotes = z.output<typeof PageVotes>;

export const VoteReportQuery = PageQuery.extend({ collection: Id.optional() });
export type VoteReportQuery = z.output<typeof VoteReportQuery>;

export const feedbackRoutes = {
  searches: route({
    method: 'GET',
    path: '/api/reports/searches',
    capability: 'Content.EditAny',
    summary: 'What was searched for and asked, the most frequent first, with no name attached',
    query: SearchReportQuery,
    response: z.array(CountedSearch),
    paged: true,
  }),
  vote: route({
    method: 'POST',
    path: '/api/items/:id/feedback',
    capability: 'Content.Read',
    summary: 'Say whether a published page was helpful. Only the totals are kept',
    body: z.object({ helpful: z.boolean() }),
  }),
  votes: route({
    method: 'GET',
    path: '/api/reports/feedback',
    capability: 'Content.EditAny',
    summary: 'How often each published page was called helpful or not, the most unhelpful first',
    query: VoteReportQuery,
    response: z.array(PageVotes),
    paged: true,
  }),
};
