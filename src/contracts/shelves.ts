import { z } from 'zod';
import { Grants } from './access';
import { Id, ListQuery, Name, PageQuery, Time } from './common';
import { ItemSummary } from './items';
import { LIMITS } from './limits';
import { route } from './route';
import { Scope } from './search';

export const SHELF_VISIBILITIES = ['private', 'tenant', 'shared'] as const;
export type ShelfVisibility = (typeof SHELF_VISIBILITIES)[number];

export const Shelf = z
  .object({
    id: Id,
    name: z.string(),
    description: z.string(),
    visibility: z.enum(SHELF_VISIBILITIES).describe('Who sees the shelf. It never opens an item'),
    system: z.boolean().describe("A collection's own shelf, which cannot be edited"),
    collectionId: Id.nullable().describe('Set on a system shelf'),
    ownerId: Id.nullable(),
    visibleCount: z.int().describe('Its published items that the caller may read'),
    totalCount: z.int().describe('Its published items'),
    can: z.array(z.enum(['edit', 'share', 'delete'])),
    createdAt: Time,
    updatedAt: Time,
  })
  .meta({ id: 'Shelf' });
export type Shelf = z.output<typeof Shelf>;

const ShelfFields = z.object({
  name: Name,
  description: z.string().max(LIMITS.descriptionLength),
  visibility: z.enum(SHELF_VISIBILITIES),
});

export const NewShelf = ShelfFields.partial({ description: true, visibility: true });
export type NewShelf = z.output<typeof NewShelf>;

export const ShelfChange = ShelfFields.partial().strict();
export type ShelfChange = z.output<typeof ShelfChange>;

export const ScopeChoice = z
  .object({
    ...Scope.shape,
    name: z.string(),
    detail: z.string().describe("An item's collection; empty for the other kinds"),
    url: z.string().nullable(),
  })
  .meta({ id: 'ScopeChoice' });
export type ScopeChoice = z.output<typeof ScopeChoice>;

export const ScopeChoices = z.object({
  shelves: z.array(ScopeChoice),
  collections: z.array(ScopeChoice),
  items: z.array(ScopeChoice.extend({ title: z.string() })),
});
export type ScopeChoices = z.output<typeof ScopeChoices>;

export const PastSearch = z
  .object({ id: Id, q: z.string(), count: z.int().describe('How often it was searched'), at: Time })
  .meta({ id: 'PastSearch' });
export type PastSearch = z.output<typeof PastSearch>;

export const shelfRoutes = {
  list: route({
    method: 'GET',
    path: '/api/shelves',
    capability: 'Shelves.Use',
    summary: 'The shelves that the caller can see. Filter by name, visibility, system, mine, item',
    query: ListQuery,
    response: z.array(Shelf),
    paged: true,
  }),
  create: route({
    method: 'POST',
    path: '/api/shelves',
    capability: 'Shelves.Use',
    summary: 'Add a shelf; it is private unless the call says otherwise',
    body: NewShelf,
    response: Shelf,
    status: 201,
  }),
  get: route({
    method: 'GET',
    path: '/api/shelves/:id',
    capability: 'Shelves.Use',
    summary: 'Read a shelf',
    response: Shelf,
  }),
  update: route({
    method: 'PATCH',
    path: '/api/shelves/:id',
    capability: 'Shelves.Use',
    summary: 'Change a shelf',
    body: ShelfChange,
    response: Shelf,
  }),
  delete: route({
    method: 'DELETE',
    path: '/api/shelves/:id',
    capability: 'Shelves.Use',
    summary: 'Delete a shelf; its items stay where they are',
  }),
  getMembers: route({
    method: 'GET',
    path: '/api/shelves/:id/members',
    capability: 'Shelves.Use',
    summary: 'Who a shared shelf is shared with',
    response: Grants,
  }),
  setMembers: route({
    method: 'PUT',
    path: '/api/shelves/:id/members',
    capability: 'Shelves.Use',
    summary: 'Replace who sees the shelf while its visibility is shared',
    body: Grants,
    response: Grants,
  }),
  listItems: route({
    method: 'GET',
    path: '/api/shelves/:id/items',
    capability: 'Shelves.Use',
    summary: "The shelf's items that the caller may read",
    query: PageQuery,
    response: z.array(ItemSummary),
    paged: true,
  }),
  addItems: route({
    method: 'POST',
    path: '/api/shelves/:id/items',
    capability: 'Shelves.Use',
    summary: 'Put published items on a shelf: all of them, or none if one cannot be read',
    body: z.object({ ids: z.array(Id).min(1).max(LIMITS.bulkItems) }),
  }),
  removeItem: route({
    method: 'DELETE',
    path: '/api/shelves/:id/items/:itemId',
    capability: 'Shelves.Use',
    summary: 'Take an item off a shelf',
  }),
  scopeSearch: route({
    method: 'GET',
    path: '/api/scope-search',
    capability: 'Shelves.Use',
    summary: `Find shelves, collections and items by name, at most ${LIMITS.scopeChoices} in all`,
    query: z.object({ q: z.string().max(LIMITS.titleLength).default('') }),
    response: ScopeChoices,
  }),
};

export const searchHistoryRoutes = {
  list: route({
    method: 'GET',
    path: '/api/search-history',
    capability: 'Member.Self',
    summary: "The caller's own searches, newest first",
    query: PageQuery,
    response: z.array(PastSearch),
    paged: true,
  }),
  add: route({
    method: 'POST',
    path: '/api/search-history',
    capability: 'Member.Self',
    summary: 'Keep a search that did not go through /api/search, such as a chosen suggestion',
    body: z.object({ q: z.string().trim().min(1).max(LIMITS.titleLength) }),
    response: PastSearch,
    status: 201,
  }),
  clear: route({
    method: 'DELETE',
    path: '/api/search-history',
    capability: 'Member.Self',
    summary: "Forget all of the caller's searches",
  }),
  get: route({
    method: 'GET',
    path: '/api/search-history/:id',
    capability: 'Member.Self',
    summary: 'Read one past search',
    response: PastSearch,
  }),
  delete: route({
    method: 'DELETE',
    path: '/api/search-history/:id',
    capability: 'Member.Self',
    summary: 'Forget one search',
  }),
};
