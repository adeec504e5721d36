import { onItem, type Row } from './table';

const q = 'some text';

export const rows: Row[] = [
  ['GET /api/search', [200, 200, 200, 200, 200, 200], () => ({ query: { q, explain: true } })],
  ['GET /api/search', [401, 403, 200, 200, 200, 200], () => ({ query: { q, status: 'submitted' } })],
  ['POST /api/search', [200, 200, 200, 200, 200, 200], () => ({ body: { q } })],
  ['POST /api/search', [401, 403, 403, 403, 200, 200], () => ({ body: { q, exact: true } })],
  ['GET /api/search/suggest', [200, 200, 200, 200, 200, 200], () => ({ query: { q: 'pa' } })],
  ['GET /api/items/:id/related', [200, 200, 200, 200, 200, 200], onItem('published')],
  ['GET /api/items/:id/related', [404, 404, 404, 404, 404, 404], onItem('draft')],
  ['GET /api/admin/synonyms', [401, 403, 403, 403, 403, 200]],
  ['PUT /api/admin/synonyms', [401, 403, 403, 403, 403, 200], () => ({ body: { groups: [] } })],
];
