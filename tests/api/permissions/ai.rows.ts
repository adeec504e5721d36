import { addPublished, ok } from '../../support/api';
import { itemIn, onItem, type Request, type Row, type World } from './table';

const text = (): Request => ({ body: { markdown: '# Backups\n\nBackups are kept for 35 days.' } });

function onChat(body?: object): (world: World) => Promise<Request> {
  return async ({ author }) => ({ params: { id: (await ok(author.post('/api/chats'))).id }, body });
}

async function byUrl({ author, moderator, collection }: World): Promise<Request> {
  return { query: { url: (await addPublished(author, moderator, { collectionId: collection.id })).url } };
}

// prettier-ignore
export const rows: Row[] = [
  ['POST /api/assist/tags',                    [401, 403, 200, 200, 200, 200], text],
  ['POST /api/assist/title',                   [401, 403, 200, 200, 200, 200], text],
  ['POST /api/assist/summary',                 [401, 403, 200, 200, 200, 200], text],
  ['POST /api/assist/outline',                 [401, 403, 200, 200, 200, 200], text],
  ['POST /api/assist/quality',                 [401, 403, 200, 200, 200, 200], text],
  ['POST /api/assist/batch',                   [401, 403, 202, 404, 202, 202], async (world) => ({ body: { ids: [await itemIn(world, 'draft')], kinds: ['title'] } })],
  ['GET /api/items/:id/suggestions',           [401, 403, 200, 403, 200, 200], onItem('published')],
  ['DELETE /api/items/:id/suggestions/:kind',  [401, 403, 204, 404, 204, 204], onItem('draft', { params: { kind: 'tags' } })],

  ['POST /api/chat',                           [401, 200, 200, 200, 200, 200], () => ({ body: { message: 'Some text?' } })],
  ['GET /api/chats',                           [401, 200, 200, 200, 200, 200]],
  ['POST /api/chats',                          [401, 201, 201, 201, 201, 201]],
  ['GET /api/chats/:id',                       [401, 404, 200, 404, 404, 404], onChat()],
  ['PATCH /api/chats/:id',                     [401, 404, 200, 404, 404, 404], onChat({ title: 'Mine' })],
  ['DELETE /api/chats/:id',                    [401, 404, 204, 404, 404, 404], onChat()],

  // The protocol itself refuses a client that names no media types.
  ['POST /mcp',                                [406, 406, 406, 406, 406, 406]],
  ['GET /mcp',                                 [405, 405, 405, 405, 405, 405]],
  ['GET /llms.txt',                            [200, 200, 200, 200, 200, 200]],
  ['GET /api/items/:id/markdown',              [200, 200, 200, 200, 200, 200], onItem('published')],
  ['GET /api/items/:id/markdown',              [404, 404, 404, 404, 404, 404], onItem('draft')],
  ['GET /api/markdown',                        [200, 200, 200, 200, 200, 200], byUrl],
];
