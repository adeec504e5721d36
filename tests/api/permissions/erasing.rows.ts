import { addMember, ok, unique } from '../../support/api';
import { itemIn, type Request, type Row, type World } from './table';

const body = { reason: 'A test' };

async function trashed(world: World): Promise<string> {
  const id = await itemIn(world, 'draft');
  await ok(world.moderator.delete(`/api/items/${id}/soft`));
  return id;
}

async function onTrashedVersion(world: World): Promise<Request> {
  const id = await itemIn(world, 'draft');
  await ok(world.author.patch(`/api/items/${id}/draft`, { snapshot: { markdown: 'New text' }, version: 1 }));
  await ok(world.moderator.delete(`/api/items/${id}/versions/1/soft`));
  return { params: { id, n: 1 }, body };
}

async function onSuspended({ admin }: World): Promise<Request> {
  const { id } = await ok(admin.post('/api/super-admin/tenants', { slug: unique() }));
  await ok(admin.patch(`/api/super-admin/tenants/${id}`, { suspended: true }));
  return { params: { idOrSlug: id }, body };
}

// prettier-ignore
export const rows: Row[] = [
  ['POST /api/admin/traces',                    [401, 403, 403, 403, 403, 200], () => ({ body: { text: unique() } })],
  ['POST /api/items/:id/erase',                 [401, 403, 403, 403, 403, 204], async (world) => ({ params: { id: await trashed(world) }, body })],
  ['POST /api/items/erase',                     [401, 403, 403, 403, 403, 204], async (world) => ({ body: { ids: [await trashed(world)], options: body } })],
  ['POST /api/items/:id/versions/:n/erase',     [401, 403, 403, 403, 403, 204], onTrashedVersion],
  ['POST /api/admin/members/:id/anonymise',     [401, 403, 403, 403, 403, 204], async ({ admin }) => ({ params: { id: (await addMember(admin, 'reader')).id }, body })],
  ['DELETE /api/super-admin/tenants/:idOrSlug', [401, 403, 403, 403, 403, 204], onSuspended],
];
