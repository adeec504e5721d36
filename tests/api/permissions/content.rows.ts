import type { Visibility } from '../../../src/contracts/collections';
import { addCollection, ok, PNG, publishDraft, unique, upload } from '../../support/api';
import { itemIn, onItem, type Request, type Row, type World } from './table';

function onCollection(visibility: Visibility, rest: Request = {}) {
  return async ({ moderator }: World) => ({
    ...rest,
    params: { idOrSlug: (await addCollection(moderator, { visibility })).slug },
  });
}

function onItemIn(visibility: Visibility) {
  return async (world: World) => {
    const { id } = await addCollection(world.moderator, { visibility });
    return { params: { id: await itemIn({ ...world, author: world.moderator }, 'published', id) } };
  };
}

async function onPage(world: World): Promise<Request> {
  const { slug } = await ok(world.author.get(`/api/items/${await itemIn(world, 'published')}`));
  return { params: { idOrSlug: world.collection.id }, query: { slug } };
}

function onAttachment(state: 'draft' | 'published' | 'deleted') {
  return async (world: World) => {
    const itemId = await itemIn(world, 'draft');
    const { id } = await ok(upload(world.author, itemId));
    if (state === 'published') await publishDraft(world.author, world.moderator, itemId);
    if (state === 'deleted') await ok(world.author.delete(`/api/attachments/${id}`));
    return { params: { id } };
  };
}

const file = { name: 'pixel.png', bytes: PNG };

// prettier-ignore
export const rows: Row[] = [
  ['GET /api/collections',                    [200, 200, 200, 200, 200, 200]],
  ['POST /api/collections',                   [401, 403, 403, 403, 201, 201], () => ({ body: { name: unique() } })],
  ['GET /api/collections/:idOrSlug',          [200, 200, 200, 200, 200, 200], onCollection('public')],
  ['GET /api/collections/:idOrSlug',          [404, 200, 200, 200, 200, 200], onCollection('tenant')],
  ['GET /api/collections/:idOrSlug',          [404, 404, 404, 404, 200, 200], onCollection('restricted')],
  ['PATCH /api/collections/:idOrSlug',        [401, 403, 403, 403, 200, 200], onCollection('public', { body: { name: 'Other' } })],
  ['DELETE /api/collections/:idOrSlug',       [401, 403, 403, 403, 204, 204], onCollection('public')],
  ['GET /api/collections/:idOrSlug/tree',     [404, 200, 200, 200, 200, 200], onCollection('tenant')],
  ['GET /api/collections/:idOrSlug/trail',    [404, 200, 200, 200, 200, 200], onCollection('tenant', { query: { slug: 'guide' } })],
  ['GET /api/collections/:idOrSlug/page',     [200, 200, 200, 200, 200, 200], onPage],
  ['GET /api/collections/:idOrSlug/members',  [401, 403, 403, 403, 200, 200], onCollection('restricted')],
  ['PUT /api/collections/:idOrSlug/members',  [401, 403, 403, 403, 200, 200], onCollection('restricted', { body: {} })],

  ['GET /api/items',                          [200, 200, 200, 200, 200, 200]],
  ['GET /api/items',                          [401, 403, 403, 403, 200, 200], () => ({ query: { set: 'deleted' } })],
  ['GET /api/items',                          [401, 403, 403, 403, 200, 200], () => ({ query: { includeDeleted: true } })],
  ['POST /api/items/query',                   [200, 200, 200, 200, 200, 200]],
  ['POST /api/items',                         [401, 403, 201, 201, 201, 201], ({ collection }) => ({ body: { collectionId: collection.id, markdown: 'Text' } })],
  ['GET /api/items/:id',                      [200, 200, 200, 200, 200, 200], onItem('published')],
  ['GET /api/items/:id',                      [404, 404, 404, 404, 404, 404], onItem('approved')],
  ['GET /api/items/:id',                      [404, 404, 404, 404, 404, 404], onItem('archived')],
  ['GET /api/items/:id',                      [404, 200, 200, 200, 200, 200], onItemIn('tenant')],
  ['GET /api/items/:id',                      [404, 404, 404, 404, 200, 200], onItemIn('restricted')],
  ['GET /api/items/:id/versions',             [401, 403, 200, 403, 200, 200], onItem('published')],
  ['GET /api/items/:id/versions',             [401, 403, 200, 404, 200, 200], onItem('draft')],
  ['GET /api/items/:id/versions/:n',          [401, 403, 200, 403, 200, 200], onItem('published', { params: { n: 1 } })],
  ['POST /api/preview',                       [401, 403, 200, 200, 200, 200], () => ({ body: { markdown: 'Text' } })],
  ['GET /api/tags',                           [200, 200, 200, 200, 200, 200]],

  ['GET /api/items/:id/attachments',          [200, 200, 200, 200, 200, 200], onItem('published')],
  ['GET /api/items/:id/attachments',          [404, 404, 200, 404, 200, 200], onItem('draft')],
  ['POST /api/items/:id/attachments',         [401, 403, 201, 404, 201, 201], onItem('draft', { file })],
  ['POST /api/items/:id/attachments',         [401, 403, 409, 404, 201, 201], onItem('submitted', { file })],
  ['POST /api/items/:id/attachments',         [401, 403, 201, 403, 201, 201], onItem('published', { file })],
  ['GET /api/attachments/:id',                [200, 200, 200, 200, 200, 200], onAttachment('published')],
  ['GET /api/attachments/:id',                [404, 404, 200, 404, 200, 200], onAttachment('draft')],
  ['GET /api/attachments/:id',                [404, 404, 404, 404, 404, 404], onAttachment('deleted')],
  ['DELETE /api/attachments/:id',             [401, 403, 204, 404, 204, 204], onAttachment('draft')],
  ['DELETE /api/attachments/:id',             [401, 403, 403, 403, 204, 204], onAttachment('published')],
  ['POST /api/attachments/:id/restore',       [401, 403, 403, 403, 204, 204], onAttachment('deleted')],

  ['GET /api/items/:id/backlinks',            [404, 200, 200, 200, 200, 200], onItemIn('tenant')],
  ['GET /api/reports/broken-links',           [401, 403, 200, 200, 200, 200]],
  ['GET /api/reports/stale',                  [401, 403, 200, 200, 200, 200]],
];
