import { addMember, ok, unique } from '../../support/api';
import { PASSWORD } from '../../support/hub';
import type { Request, Row, World } from './table';

async function onGroup({ admin }: World): Promise<Request> {
  return {
    params: { id: (await ok(admin.post('/api/admin/groups', { name: unique() }))).id },
    body: { name: unique() },
  };
}

async function withLink({ admin }: World): Promise<Request> {
  const { link } = await ok(admin.post('/api/admin/invitations', { email: `${unique()}@example.com` }));
  return { body: { code: link.url.split('#code=')[1], password: PASSWORD } };
}

// prettier-ignore
export const rows: Row[] = [
  ['GET /api/me',                   [401, 200, 200, 200, 200, 200]],
  ['GET /api/directory',            [401, 200, 200, 200, 200, 200]],
  ['POST /api/session',             [401, 200, 200, 200, 200, 200]],
  ['GET /api/session',              [200, 200, 200, 200, 200, 200]],
  ['DELETE /api/session',           [204, 204, 204, 204, 204, 204]],
  ['POST /api/session/panel',       [401, 403, 200, 200, 200, 200]],
  ['GET /api/admin/members',        [401, 403, 403, 403, 403, 200]],
  ['POST /api/admin/members',       [401, 403, 403, 403, 403, 201], () => ({ body: { email: `${unique()}@example.com`, password: PASSWORD } })],
  ['GET /api/admin/members/:id',    [401, 403, 403, 403, 403, 200], ({ reader }) => ({ params: { id: reader.id } })],
  ['PATCH /api/admin/members/:id',  [401, 403, 403, 403, 403, 200], ({ reader }) => ({ params: { id: reader.id }, body: { name: 'Reader' } })],
  ['POST /api/admin/invitations',   [401, 403, 403, 403, 403, 201], () => ({ body: { email: `${unique()}@example.com` } })],
  ['POST /api/admin/members/:id/password-link', [401, 403, 403, 403, 403, 201], async ({ admin }) => ({ params: { id: (await addMember(admin, 'reader')).id } })],
  ['GET /api/password/reset',       [200, 200, 200, 200, 200, 200]],
  ['POST /api/password/reset',      [409, 409, 409, 409, 409, 409], ({ reader }) => ({ body: { email: reader.email } })],
  ['POST /api/password/link',       [200, 200, 200, 200, 200, 200], withLink],
  ['POST /api/password',            [204, 204, 204, 204, 204, 204], withLink],
  ['GET /api/admin/groups',         [401, 403, 403, 403, 403, 200]],
  ['POST /api/admin/groups',        [401, 403, 403, 403, 403, 201], () => ({ body: { name: unique() } })],
  ['GET /api/admin/groups/:id',     [401, 403, 403, 403, 403, 200], async (world) => ({ params: (await onGroup(world)).params })],
  ['PATCH /api/admin/groups/:id',   [401, 403, 403, 403, 403, 200], onGroup],
  ['DELETE /api/admin/groups/:id',  [401, 403, 403, 403, 403, 204], async (world) => ({ params: (await onGroup(world)).params })],
];
