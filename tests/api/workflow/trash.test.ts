import { ok, unique } from '../../support/api';
import { useStage } from '../../support/stage';

const stage = useStage();
const remove = ({ id }: { id: string }) => stage.cast.moderator.delete(`/api/items/${id}/soft`);
const restore = ({ id }: { id: string }, body?: object) =>
  stage.cast.moderator.post(`/api/items/${id}/restore`, body);

test('a deleted item leaves every list and search, and comes back whole with its draft', async () => {
  const { anonymous, author, moderator } = stage.cast;
  const word = unique();
  const item = await stage.published({ markdown: word, tags: [word] });
  await ok(stage.open(item, { markdown: 'Next' }));
  await ok(stage.submit(item));
  const sightings = async () => [
    (await stage.listed(moderator)).length,
    (await stage.listed(author, { set: 'moderation.submitted' })).length,
    (await ok(anonymous.get(`/api/collections/${stage.collectionId}/tree`))).length,
    (await ok(anonymous.get('/api/tags', { collection: stage.collectionId }))).length,
    (await ok(anonymous.get('/api/search', { q: word, mode: 'keyword' }))).total,
  ];
  const before = await ok(stage.live(item));
  await remove(item).expect(204);
  await remove(item).expect(204);
  await remove(item).query({ strict: true }).expect(409);
  expect(await sightings()).toEqual([0, 0, 0, 0, 0]);
  await author.get(`/api/items/${item.id}/versions`).expect(404);
  expect(await stage.listed(moderator, { includeDeleted: true })).toEqual([item.id]);
  await restore(item).expect(204);
  expect(await sightings()).toEqual([1, 1, 1, 1, 1]);
  expect(await ok(stage.live(item))).toEqual(before);
});

test("when a deleted page's slug was reused, both pages exist after the restore", async () => {
  const first = await stage.published({ slug: 'home' });
  await ok(remove(first));
  const second = await stage.published({ slug: 'home' });
  await ok(restore(first));
  expect([(await ok(stage.live(first))).slug, (await ok(stage.live(second))).slug]).toEqual([
    'home-2',
    'home',
  ]);
  expect((await stage.revise(first, { markdown: 'Edited' })).slug).toBe('home-2');
});

test('a published item that is restored as a draft is not live until it is approved again', async () => {
  const item = await stage.published();
  await ok(remove(item));
  await ok(restore(item, { targetSet: 'moderation.draft' }));
  await stage.live(item).expect(404);
  await ok(stage.submit(item));
  await ok(stage.moderate(item, 'approve'));
  expect((await ok(stage.live(item))).markdown).toBe(item.markdown);
});

test('a version can go to the trash and back, unless it is in use', async () => {
  const { author, moderator } = stage.cast;
  const item = await stage.revise(await stage.published(), { markdown: 'Two' });
  const path = `/api/items/${item.id}/versions`;
  await moderator.delete(`${path}/2/soft`).expect(409);
  await moderator.delete(`${path}/1/soft`).expect(204);
  await author.get(`${path}/1`).expect(404);
  expect(await ok(author.get(path, { includeDeleted: true }))).toHaveLength(1);
  await moderator.post(`/api/items/${item.id}/audit/revert`, { version: 1 }).expect(409);
  await moderator.post(`${path}/1/restore`).expect(204);
  await author.get(`${path}/1`).expect(200);
});

test('nothing can be deleted for good', async () => {
  const item = await stage.published();
  await stage.cast.admin.delete(`/api/items/${item.id}?soft=false`).expect(400);
  await stage.live(item).expect(200);
});
