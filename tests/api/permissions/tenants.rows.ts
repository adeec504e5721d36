import { ok, unique } from '../../support/api';
import type { Request, Row, World } from './table';

async function onKey({ author }: World): Promise<Request> {
  return { params: { id: (await ok<{ id: string }>(author.post('/api/user/api-key'))).id } };
}

const onDefault = (): Request => ({ params: { idOrSlug: 'default' } });

// prettier-ignore
export const rows: Row[] = [
  ['GET /api/user/api-key',                     [401, 200, 200, 200, 200, 200]],
  ['POST /api/user/api-key',                    [401, 201, 201, 201, 201, 201]],
  ['DELETE /api/user/api-key/:id',              [401, 404, 204, 404, 404, 404], onKey],
  ['GET /api/admin/api-keys',                   [401, 403, 403, 403, 403, 200]],
  ['DELETE /api/admin/api-keys/:id',            [401, 403, 403, 403, 403, 204], onKey],
  ['GET /api/user/settings',                    [401, 200, 200, 200, 200, 200]],
  ['PUT /api/user/settings',                    [401, 200, 200, 200, 200, 200]],
  ['GET /api/admin/settings',                   [401, 403, 403, 403, 403, 200]],
  ['PUT /api/admin/settings',                   [401, 403, 403, 403, 403, 200]],
  ['GET /api/super-admin/settings',             [401, 403, 403, 403, 403, 200]],
  ['PUT /api/super-admin/settings',             [401, 403, 403, 403, 403, 200]],
  ['GET /api/super-admin/tenants',              [401, 403, 403, 403, 403, 200]],
  ['POST /api/super-admin/tenants',             [401, 403, 403, 403, 403, 201], () => ({ body: { slug: unique() } })],
  ['GET /api/super-admin/tenants/:idOrSlug',    [401, 403, 403, 403, 403, 200], onDefault],
  ['PATCH /api/super-admin/tenants/:idOrSlug',  [401, 403, 403, 403, 403, 200], onDefault],
];
