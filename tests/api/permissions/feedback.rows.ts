import { onItem, type Row } from './table';

const body = { helpful: true };

export const rows: Row[] = [
  ['GET /api/reports/searches', [401, 403, 403, 403, 200, 200]],
  ['GET /api/reports/feedback', [401, 403, 403, 403, 200, 200]],
  ['POST /api/items/:id/feedback', [204, 204, 204, 204, 204, 204], onItem('published', { body })],
  ['POST /api/items/:id/feedback', [404, 404, 404, 404, 404, 404], onItem('draft', { body })],
];
