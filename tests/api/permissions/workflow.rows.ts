import { ok } from '../../support/api';
import { itemIn, onItem, type Request, type Row, type World } from './table';

const edit = { body: { snapshot: { markdown: 'New text' }, version: 1 } };
const reason = { body: { reason: 'Not yet' } };

function onMany(state: 'submitted' | 'published', options?: object) {
  return async (world: World) => ({ body: { ids: [await itemIn(world, state)], options } });
}

async function deletedItem(world: World): Promise<string> {
  const id = await itemIn(world, 'published');
  await ok(world.moderator.delete(`/api/items/${id}/soft`));
  return id;
}

function onOldVersion(deleted: boolean) {
  return async (world: World): Promise<Request> => {
    const id = await itemIn(world, 'draft');
    await ok(world.author.patch(`/api/items/${id}/draft`, edit.body));
    if (deleted) await ok(world.moderator.delete(`/api/items/${id}/versions/1/soft`));
    return { params: { id, n: 1 } };
  };
}

// prettier-ignore
export const rows: Row[] = [
  ['POST /api/items/:id/draft',               [401, 403, 201, 403, 201, 201], onItem('published', edit)],
  ['PATCH /api/items/:id/draft',              [401, 403, 200, 404, 200, 200], onItem('draft', edit)],
  ['PATCH /api/items/:id/draft',              [401, 403, 409, 404, 200, 200], onItem('submitted', edit)],
  ['PATCH /api/items/:id/draft',              [401, 403, 409, 404, 200, 200], onItem('approved', edit)],
  ['GET /api/items/:id/draft',                [401, 403, 200, 404, 200, 200], onItem('submitted')],
  ['GET /api/items/:id/working',              [401, 403, 200, 404, 200, 200], onItem('archived')],
  ['DELETE /api/items/:id/draft',             [401, 403, 204, 404, 204, 204], onItem('draft')],
  ['DELETE /api/items/:id/draft',             [401, 403, 409, 404, 204, 204], onItem('rejected')],
  ['POST /api/items/:id/draft/submit',        [401, 403, 204, 404, 204, 204], onItem('draft')],
  ['POST /api/items/:id/draft/submit',        [401, 403, 409, 404, 409, 409], onItem('rejected')],
  ['POST /api/items/:id/draft/withdraw',      [401, 403, 204, 404, 204, 204], onItem('submitted')],
  ['GET /api/items/moderation/review-queue',  [401, 403, 403, 403, 200, 200]],
  ['GET /api/items/:id/diff',                 [401, 403, 200, 404, 200, 200], onItem('submitted')],
  ['POST /api/items/:id/moderate/approve',    [401, 403, 403, 403, 204, 204], onItem('submitted')],
  ['POST /api/items/:id/moderate/publish',    [401, 403, 403, 403, 204, 204], onItem('approved')],
  ['POST /api/items/:id/moderate/archive',    [401, 403, 403, 403, 204, 204], onItem('published')],
  ['POST /api/items/:id/moderate/unarchive',  [401, 403, 403, 403, 204, 204], onItem('archived')],
  ['POST /api/items/:id/moderate/return',     [401, 403, 403, 403, 204, 204], onItem('submitted', reason)],
  ['POST /api/items/:id/moderate/reject',     [401, 403, 403, 403, 204, 204], onItem('submitted', reason)],
  ['POST /api/items/:id/moderate/reopen',     [401, 403, 403, 403, 204, 204], onItem('rejected')],
  ['POST /api/items/moderation/approve',      [401, 403, 403, 403, 204, 204], onMany('submitted')],
  ['POST /api/items/moderation/reject',       [401, 403, 403, 403, 204, 204], onMany('submitted', reason.body)],

  ['GET /api/items/deleted',                  [401, 403, 403, 403, 200, 200]],
  ['DELETE /api/items/:id/soft',              [401, 403, 403, 403, 204, 204], onItem('published')],
  ['DELETE /api/items/:id',                   [401, 403, 403, 403, 204, 204], onItem('published', { query: { soft: true } })],
  ['POST /api/items/:id/restore',             [401, 403, 403, 403, 204, 204], async (world) => ({ params: { id: await deletedItem(world) } })],
  ['POST /api/items/soft-delete',             [401, 403, 403, 403, 204, 204], onMany('published')],
  ['POST /api/items/restore',                 [401, 403, 403, 403, 204, 204], async (world) => ({ body: { ids: [await deletedItem(world)] } })],
  ['DELETE /api/items/:id/versions/:n/soft',  [401, 403, 403, 403, 204, 204], onOldVersion(false)],
  ['POST /api/items/:id/versions/:n/restore', [401, 403, 403, 403, 204, 204], onOldVersion(true)],

  ['GET /api/audit',                          [401, 403, 403, 403, 200, 200]],
  ['GET /api/items/:id/audit',                [401, 403, 403, 403, 200, 200], onItem('published')],
  ['GET /api/items/:id/audit/:version',       [401, 403, 403, 403, 200, 200], onItem('published', { params: { version: 1 } })],
  ['POST /api/items/:id/audit/revert',        [401, 403, 403, 403, 204, 204], onItem('published', { body: { version: 1 } })],
];
