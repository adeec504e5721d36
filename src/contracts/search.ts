import { z } from 'zod';
import { count, Flag, Id, Time } from './common';
import { Language, STATUSES } from './items';
import { LIMITS } from './limits';
import { route } from './route';

export const SCOPE_KINDS = ['shelf', 'collection', 'item'] as const;

export const Scope = z.object({ kind: z.enum(SCOPE_KINDS), id: Id }).meta({ id: 'Scope' });
export type Scope = z.output<typeof Scope>;

/** Several scopes are a union; none means everything that the caller may read. */
export const Scopes = z.array(Scope).max(LIMITS.scopes);

/** A query string carries scopes as JSON, or as `kind:id` parted by commas. */
function readScopes(given: string | string[]): unknown[] {
  return [given].flat().flatMap((text): unknown => {
    try {
      return JSON.parse(text);
    } catch {
      return text.split(',').map((scope) => {
        const [kind, ...id] = scope.trim().split(':');
        return { kind, id: id.join(':') };
      });
    }
  });
}

const ScopesAsText = z
  .union([z.string(), z.array(z.string())])
  .transform(readScopes)
  .pipe(Scopes)
  .describe('Such as shelf:ID,collection:ID. Several are a union');

function oneOrMore<T extends z.ZodType>(one: T): z.ZodUnion<[T, z.ZodArray<T>]> {
  return z.union([one, z.array(one).max(LIMITS.scopes)]);
}

const DayOrTime = z.union([z.iso.date(), z.iso.datetime({ offset: true, local: true })], {
  error: 'Use a date such as 2026-01-31, or an ISO 8601 time',
});

export const SEARCH_MODES = ['hybrid', 'keyword', 'semantic'] as const;
export type SearchMode = (typeof SEARCH_MODES)[number];

const QueryText = z.string().max(LIMITS.queryLength);
const Collections = oneOrMore(Id).optional().describe('An id or a slug. Several are a union');

export const LanguageChoice = z.object({
  language: Language.optional().describe(
    'Only pages in this language. pt takes in pt-BR, but pt-BR not pt-PT',
  ),
  preferLanguage: Language.optional().describe(
    "Of a translated page, only the one in this language, or else in its collection's. Other pages all count",
  ),
});
export type LanguageChoice = z.output<typeof LanguageChoice>;

export const SearchRequest = z.object({
  q: QueryText.describe('Words to find. A "quoted phrase" must match'),
  operators: Flag.default(false).describe('Read title:word, tag:name and -"phrase" in the query'),
  mode: z.enum(SEARCH_MODES).default('hybrid'),
  k: count(1, LIMITS.searchHits).default(10).describe('Hits on a page'),
  page: count(1, 1_000_000).default(1),
  collection: Collections,
  tag: oneOrMore(z.string().max(LIMITS.tagLength)).optional().describe('Several must all hold'),
  status: z
    .enum(STATUSES)
    .default('published')
    .describe('Authors find their own unpublished items, moderators any'),
  from: DayOrTime.optional().describe('Last changed on or after'),
  to: DayOrTime.optional().describe('Last changed on or before'),
  scopes: Scopes.optional(),
  ...LanguageChoice.shape,
  minSimilarity: z.coerce
    .number<number | string>()
    .min(-1)
    .max(1)
    .optional()
    .describe('How near in meaning a page must be when no word matches. Defaults to the setting'),
  exact: Flag.default(false).describe('Weigh every page and passage, however slowly. For moderators'),
  rerank: Flag.default(false).describe(
    'Have a cross-encoder reorder the first ten hits. Slower, and for English only',
  ),
  explain: Flag.default(false),
  uncounted: Flag.optional().describe('Leave it out of the report of searches, as while someone still types'),
});
export type SearchRequest = z.output<typeof SearchRequest>;

export const Explanation = z.object({
  keyword: z
    .object({
      score: z.number().describe('BM25'),
      share: z.number().describe("What it adds to the hit's score"),
      terms: z.array(
        z.object({ term: z.string(), frequency: z.int(), weight: z.number(), score: z.number() }),
      ),
    })
    .nullable(),
  semantic: z.object({ similarity: z.number(), share: z.number() }).nullable(),
  rerank: z
    .object({ relevance: z.number().describe("The cross-encoder's logit for the best passage") })
    .optional(),
});
export type Explanation = z.output<typeof Explanation>;

export const Suggestion = z
  .object({
    id: Id,
    title: z.string(),
    url: z.string(),
    collectionId: Id,
    collectionName: z.string(),
  })
  .meta({ id: 'Suggestion' });
export type Suggestion = z.output<typeof Suggestion>;

export const AttachmentPlace = z
  .object({
    id: Id,
    name: z.string(),
    url: z.string(),
    page: z.int().nullable().describe('From 1; null in a file that has no pages'),
  })
  .meta({ id: 'AttachmentPlace' });
export type AttachmentPlace = z.output<typeof AttachmentPlace>;

export const Hit = Suggestion.extend({
  url: z.string().describe('Points at the matching section'),
  slug: z.string(),
  sourcePath: z.string().nullable(),
  tags: z.array(z.string()),
  status: z.enum(STATUSES),
  version: z.int(),
  updatedAt: Time,
  heading: z.string().nullable().describe('Of the matching section'),
  snippet: z.string().describe('Escaped HTML, with <mark> around what matched'),
  score: z.number(),
  similarity: z.number().nullable().describe('The cosine of the nearest passage; null by keyword alone'),
  attachment: AttachmentPlace.optional().describe('Set when the heading and snippet are from an attachment'),
  explain: Explanation.optional(),
}).meta({ id: 'Hit' });
export type Hit = z.output<typeof Hit>;

const Facet = z.object({ value: z.string(), count: z.int() });

export const SearchResult = z
  .object({
    hits: z.array(Hit),
    total: z.int(),
    totalIsExact: z
      .boolean()
      .describe(
        'False if more pages may match than total and facets count: by meaning alone, or for a common phrase',
      ),
    facets: z.object({
      tags: z.array(Facet),
      collections: z.array(Facet.extend({ value: Id, slug: z.string(), name: z.string() })),
    }),
    mode: z.enum(SEARCH_MODES).describe('The mode that answered'),
    didYouMean: z
      .string()
      .nullable()
      .describe(
        'The query with its typos mended, which the hits are for. Or, with no hits, the query without its quotation marks',
      ),
    degraded: z.string().nullable().describe('Why search by meaning is missing or incomplete'),
  })
  .meta({ id: 'SearchResult' });
export type SearchResult = z.output<typeof SearchResult>;

export const RelatedItem = Hit.omit({ explain: true, attachment: true }).meta({ id: 'RelatedItem' });
export type RelatedItem = z.output<typeof RelatedItem>;

export const searchRoutes = {
  search: route({
    method: 'GET',
    path: '/api/search',
    capability: 'Content.Read',
    summary: 'Search by keyword and by meaning. A scope that is gone or hidden is a 404',
    query: SearchRequest.extend({ scopes: ScopesAsText.optional() }),
    response: SearchResult,
  }),
  query: route({
    method: 'POST',
    path: '/api/search',
    capability: 'Content.Read',
    summary: 'Search, with the query in the body',
    safe: true,
    body: SearchRequest,
    response: SearchResult,
  }),
  suggest: route({
    method: 'GET',
    path: '/api/search/suggest',
    capability: 'Content.Read',
    summary: 'Titles with words that begin as typed',
    query: LanguageChoice.extend({
      q: QueryText,
      k: count(1, LIMITS.searchHits).default(10),
      collection: Collections,
    }),
    response: z.array(Suggestion),
  }),
  related: route({
    method: 'GET',
    path: '/api/items/:id/related',
    capability: 'Content.Read',
    summary:
      "The nearest items in the same collection, but for its translations. They prefer the item's language",
    query: LanguageChoice.extend({ k: count(1, LIMITS.searchHits).default(5) }),
    response: z.array(RelatedItem),
  }),
};
