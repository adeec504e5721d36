import { ok, unique } from '../../support/api';
import { itemIn, type Request, type Row, type World } from './table';

const onCollection =
  (rest: (world: World) => Request = () => ({})) =>
  (world: World): Request => ({
    params: { idOrSlug: world.collection.id },
    ...rest(world),
  });

function onSection(request: (section: string) => Request) {
  return async ({ moderator, collection }: World): Promise<Request> => {
    const { slug } = await ok(
      moderator.post(`/api/collections/${collection.id}/sections`, { title: unique() }),
    );
    return { params: { idOrSlug: collection.id }, ...request(slug) };
  };
}

const template = (): object => ({ name: unique(), markdown: '## Steps' });

async function onTemplate({ moderator, collection }: World): Promise<Request> {
  const { id } = await ok(moderator.post(`/api/collections/${collection.id}/templates`, template()));
  return { params: { id }, body: {} };
}

// prettier-ignore
export const rows: Row[] = [
  ['GET /api/collections/:idOrSlug/outline',         [401, 403, 403, 403, 200, 200], onCollection()],
  ['GET /api/collections/:idOrSlug/compare-readers', [401, 403, 403, 403, 200, 200], onCollection(({ collection }) => ({ query: { collection: collection.id } }))],
  ['POST /api/items/:id/move',                       [401, 403, 403, 403, 204, 204], async (world) => ({ params: { id: await itemIn(world, 'draft') }, body: { slug: unique() } })],
  ['POST /api/collections/:idOrSlug/sections',       [401, 403, 403, 403, 201, 201], onCollection(() => ({ body: { title: unique() } }))],
  ['PATCH /api/collections/:idOrSlug/sections',      [401, 403, 403, 403, 204, 204], onSection((section) => ({ body: { section, title: 'Other' } }))],
  ['POST /api/collections/:idOrSlug/sections/move',  [401, 403, 403, 403, 204, 204], onSection((section) => ({ body: { section, slug: unique() } }))],
  ['DELETE /api/collections/:idOrSlug/sections',     [401, 403, 403, 403, 204, 204], onSection((section) => ({ query: { section } }))],
  ['GET /api/collections/:idOrSlug/templates',       [401, 403, 200, 200, 200, 200], onCollection()],
  ['POST /api/collections/:idOrSlug/templates',      [401, 403, 403, 403, 201, 201], onCollection(() => ({ body: template() }))],
  ['PATCH /api/templates/:id',                       [401, 403, 403, 403, 200, 200], onTemplate],
  ['DELETE /api/templates/:id',                      [401, 403, 403, 403, 204, 204], onTemplate],
];
