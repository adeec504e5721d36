import { ok, unique } from '../../support/api';
import { addShelf } from '../../support/tenant';
import { itemIn, type Request, type Row, type World } from './table';

async function onShelf({ author }: World): Promise<Request> {
  return { params: { id: (await addShelf(author, [], { visibility: 'tenant' })).id } };
}

async function onShelvedItem(world: World): Promise<Request> {
  const itemId = await itemIn(world, 'published');
  const { id } = await addShelf(world.author, [{ id: itemId }], { visibility: 'tenant' });
  return { params: { id, itemId }, body: { ids: [itemId] } };
}

async function onPastSearch({ author }: World): Promise<Request> {
  return {
    params: { id: (await ok<{ id: string }>(author.post('/api/search-history', { q: unique() }))).id },
  };
}

// prettier-ignore
export const rows: Row[] = [
  ['GET /api/shelves',                       [401, 200, 200, 200, 200, 200]],
  ['POST /api/shelves',                      [401, 201, 201, 201, 201, 201], () => ({ body: { name: unique() } })],
  ['GET /api/shelves/:id',                   [401, 200, 200, 200, 200, 200], onShelf],
  ['PATCH /api/shelves/:id',                 [401, 403, 200, 403, 200, 200], onShelf],
  ['DELETE /api/shelves/:id',                [401, 403, 204, 403, 204, 204], onShelf],
  ['GET /api/shelves/:id/members',           [401, 403, 200, 403, 403, 403], onShelf],
  ['PUT /api/shelves/:id/members',           [401, 403, 200, 403, 403, 403], onShelf],
  ['GET /api/shelves/:id/items',             [401, 200, 200, 200, 200, 200], onShelf],
  ['POST /api/shelves/:id/items',            [401, 403, 204, 403, 204, 204], onShelvedItem],
  ['DELETE /api/shelves/:id/items/:itemId',  [401, 403, 204, 403, 204, 204], onShelvedItem],
  ['GET /api/scope-search',                  [401, 200, 200, 200, 200, 200]],
  ['GET /api/search-history',                [401, 200, 200, 200, 200, 200]],
  ['POST /api/search-history',               [401, 201, 201, 201, 201, 201], () => ({ body: { q: unique() } })],
  ['DELETE /api/search-history',             [401, 204, 204, 204, 204, 204]],
  ['GET /api/search-history/:id',            [401, 404, 200, 404, 404, 404], onPastSearch],
  ['DELETE /api/search-history/:id',         [401, 404, 204, 404, 404, 404], onPastSearch],
];
