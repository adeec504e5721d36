import { PNG } from '../../support/api';
import type { Row } from './table';

// It shows only beside a logo, so the default tenant's reader stays as other tests know it.
const params = { picture: 'darkLogo' };

export const rows: Row[] = [
  ['GET /api/site', [200, 200, 200, 200, 200, 200]],
  ['PATCH /api/admin/site', [401, 403, 403, 403, 403, 200], () => ({ body: { showName: true } })],
  [
    'PUT /api/admin/site/:picture',
    [401, 403, 403, 403, 403, 200],
    () => ({ params, file: { name: 'logo.png', bytes: PNG } }),
  ],
  ['DELETE /api/admin/site/:picture', [401, 403, 403, 403, 403, 200], () => ({ params })],
  ['GET /sitemap.xml', [200, 200, 200, 200, 200, 200]],
  ['GET /feed.xml', [200, 200, 200, 200, 200, 200]],
  ['GET /robots.txt', [200, 200, 200, 200, 200, 200]],
];
