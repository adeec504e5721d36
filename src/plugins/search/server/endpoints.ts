import type { Context } from 'koa';
import { settings } from '../../../settings';
import type { Actor } from '../../../contracts/roles';
import { searchRoutes as routes, type SearchRequest, type SearchResult } from '../../../contracts/search';
import { synonymRoutes } from '../../../contracts/synonyms';
import { handle } from '../../../platform/http/endpoint';
import { rateLimit } from '../../../platform/rate-limit';
import { signal } from '../../../platform/signal';
import { relatedItems } from './related';
import { search } from './search';
import { findTitles } from './suggest';
import { readSynonyms, replaceSynonyms } from './synonyms/list';

const searched = signal<[actor: Actor, request: SearchRequest, result: SearchResult]>();
const searches = rateLimit('searches', settings.TECHDOCS_SEARCHES_PER_MINUTE, 60, { reads: true });

/** Listeners are called after each search through the API. */
export const onSearched = searched.listen;

function countUse(actor: Actor, ctx: Context): Promise<void> {
  return searches.take(actor.memberId ?? ctx.ip);
}

async function answer(actor: Actor, request: SearchRequest, ctx: Context): Promise<SearchResult> {
  await countUse(actor, ctx);
  const result = await search(actor, request);
  await searched.send(actor, request, result);
  return result;
}

export const searchEndpoints = [
  handle(routes.search, ({ actor, query, ctx }) => answer(actor, query, ctx)),
  handle(routes.query, ({ actor, body, ctx }) => answer(actor, body, ctx)),
  handle(routes.suggest, async ({ actor, query: { q, k, ...filters }, ctx }) => {
    await countUse(actor, ctx);
    return findTitles(actor, q, k, filters);
  }),
  handle(routes.related, async ({ actor, params, query, ctx }) => {
    await countUse(actor, ctx);
    return relatedItems(actor, params.id, query.k, query);
  }),
  handle(synonymRoutes.get, ({ actor }) => readSynonyms(actor)),
  handle(synonymRoutes.replace, ({ actor, body }) => replaceSynonyms(actor, body)),
];
