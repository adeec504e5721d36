import { addCollection, ok, unique } from '../../support/api';
import { useStage } from '../../support/stage';
import { treeOf } from '../../support/trees';

const stage = useStage();

test('a new collection is for signed-in members, and takes its slug from its name', async () => {
  const word = unique();
  const collection = await ok(stage.cast.moderator.post('/api/collections', { name: `Team ${word}` }));
  expect(collection).toMatchObject({ slug: `team-${word}`, visibility: 'tenant', openContributions: false });
  await stage.cast.moderator.post('/api/collections', { slug: collection.slug }).expect(409);
});

test('a restricted collection opens to listed members and groups, and closes again at once', async () => {
  const { admin, moderator, reader, other } = stage.cast;
  const item = await stage.published();
  const path = `/api/collections/${stage.collectionId}`;
  const statuses = () =>
    Promise.all([reader, other].map(async (caller) => (await caller.get(`/api/items/${item.id}`)).status));
  await ok(moderator.patch(path, { visibility: 'restricted' }));
  expect(await statuses()).toEqual([404, 404]);
  const group = await ok(admin.post('/api/admin/groups', { name: unique(), memberIds: [other.id] }));
  await ok(moderator.put(`${path}/members`, { memberIds: [reader.id], groupIds: [group.id] }));
  expect(await statuses()).toEqual([200, 200]);
  await ok(admin.patch(`/api/admin/groups/${group.id}`, { memberIds: [] }));
  expect(await statuses()).toEqual([200, 404]);
  expect(await stage.listed(other)).toEqual([]);
  await other.post('/api/items', { collectionId: stage.collectionId, markdown: 'Text' }).expect(404);
});

test("a renamed collection's old addresses keep working", async () => {
  const { slug } = await addCollection(stage.cast.moderator);
  const item = await stage.published({ collectionId: slug, slug: 'setup' });
  const renamed = await ok(stage.cast.moderator.patch(`/api/collections/${slug}`, { slug: unique() }));
  const page = await ok(stage.cast.anonymous.get(`/api/collections/${slug}/page`, { slug: 'setup' }));
  expect(page).toMatchObject({ id: item.id, url: `${renamed.url}/setup` });
});

test('a collection that holds even a deleted draft cannot be deleted', async () => {
  await ok(stage.cast.author.delete(`/api/items/${(await stage.draft()).id}/draft`));
  expect((await stage.cast.moderator.delete(`/api/collections/${stage.collectionId}`)).body.code).toBe(
    'not_empty',
  );
});

test('the tree holds published pages: the front page, the stated order, then the rest by name', async () => {
  const pages = {
    'step-10': null,
    'step-9': null,
    'how-to/deep/er': null,
    'how-to/z': 1,
    last: 2,
    first: 1,
    index: null,
  };
  for (const [slug, position] of Object.entries(pages))
    await stage.published({ slug, title: slug, position });
  await stage.draft({ slug: 'hidden/draft' });
  const tree = (query = {}) => treeOf(stage.cast.author, stage.collectionId, query);
  const howTo = ['how-to/z', { Deep: ['how-to/deep/er'] }];
  expect(await tree()).toEqual(['index', 'first', 'last', { 'How to': howTo }, 'step-9', 'step-10']);
  expect(await tree({ under: 'how-to', depth: 1 })).toEqual(['how-to/z', { Deep: [] }]);
});
