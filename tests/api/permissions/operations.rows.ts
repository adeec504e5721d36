import type { Row } from './table';

// prettier-ignore
export const rows: Row[] = [
  ['GET /healthz',          [200, 200, 200, 200, 200, 200]],
  ['GET /readyz',           [200, 200, 200, 200, 200, 200]],
  ['GET /metrics',          [401, 403, 403, 403, 403, 200]],
  ['GET /api/admin/status', [401, 403, 403, 403, 403, 200]],
  ['GET /api/super-admin/backup',        [401, 403, 403, 403, 403, 200]],
  ['GET /api/super-admin/backup/status', [401, 403, 403, 403, 403, 200]],
  ['GET /api/openapi.json', [200, 200, 200, 200, 200, 200]],
  ['GET /api/docs',         [200, 200, 200, 200, 200, 200]],
  ['GET /api/docs/:file',   [200, 200, 200, 200, 200, 200], () => ({ params: { file: 'start.js' } })],
];
