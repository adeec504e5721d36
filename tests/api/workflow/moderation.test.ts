import type { Diff } from '../../../src/contracts/moderation';
import { eventually, ok, unique, upload } from '../../support/api';
import { useStage } from '../../support/stage';

const stage = useStage();

test('readers see the published text, unchanged, while a new draft is written, submitted and rejected', async () => {
  const [liveWord, draftWord] = [unique(), unique()];
  const item = await stage.published({ markdown: liveWord });
  const found = async (q: string) =>
    (await ok(stage.cast.anonymous.get('/api/search', { q, mode: 'keyword' }))).total;
  const before = await ok(stage.live(item));
  for (const step of [
    () => stage.open(item, { markdown: draftWord, title: draftWord, tags: [draftWord] }),
    () => stage.submit(item),
    () => stage.moderate(item, 'reject', { reason: 'Wrong' }),
  ]) {
    await ok(step());
    expect(await ok(stage.live(item))).toEqual(before);
    expect(await stage.listed(stage.cast.anonymous, { tag: draftWord })).toEqual([]);
    expect([await found(liveWord), await found(draftWord)]).toEqual([1, 0]);
  }
  expect(await ok(stage.cast.author.get(`/api/items/${item.id}/draft`))).toMatchObject({
    status: 'rejected',
    reason: 'Wrong',
  });
});

test('a save has to name the version that it is based on', async () => {
  const { id } = await stage.draft();
  const save = () => stage.cast.author.patch(`/api/items/${id}/draft`, { snapshot: { title: 'New' } });
  await save().expect(428);
  await save().set('If-Match', '"1"').expect(200).expect('ETag', '"2"');
  expect((await save().set('If-Match', '"1"')).body).toMatchObject({
    status: 409,
    code: 'stale_version',
    currentVersion: 2,
  });
});

test.each([
  ['text', (item: { id: string; version: number }) => stage.save(item, { markdown: 'Slipped in' })],
  ['files', (item: { id: string }) => upload(stage.cast.author, item.id)],
])('an approval of what was read is refused once its %s changed', async (_what, change) => {
  const item = await stage.submitted();
  await ok(stage.withdraw(item));
  await ok(change(item));
  await ok(stage.submit(item));
  await stage.moderate(item, 'approve', { version: 1 }).expect(409);
  await stage.moderate(item, 'approve', { version: 2 }).expect(204);
});

test('a repeated transition changes nothing, and a strict one is a 409', async () => {
  const item = await stage.submitted();
  const approval = { version: 1, transform: { title: 'Better' } };
  await stage.submit(item).expect(204);
  await stage.moderate(item, 'approve', approval).expect(204);
  await stage.moderate(item, 'approve', approval).expect(204);
  await stage.moderate(item, 'approve?strict=true', approval).expect(409);
  expect(await ok(stage.live(item))).toMatchObject({ title: 'Better', version: 2, markdown: item.markdown });
  expect(await ok(stage.cast.moderator.get(`/api/items/${item.id}/audit`))).toHaveLength(3);
});

test('a discarded or unsubmitted draft cannot be approved', async () => {
  const item = await stage.published();
  await ok(stage.open(item, { markdown: 'New' }));
  expect((await stage.moderate(item, 'approve')).body.code).toBe('wrong_state');
  await ok(stage.cast.author.delete(`/api/items/${item.id}/draft`));
  await stage.moderate(item, 'approve').expect(409);
});

test('a return goes back to the author with its reason; a final rejection holds until it is reopened', async () => {
  const item = await stage.submitted();
  await stage.moderate(item, 'return', {}).expect(400);
  await ok(stage.moderate(item, 'reject', { reason: 'Add an example', final: false }));
  expect(await stage.working(item)).toMatchObject({ status: 'draft', reason: 'Add an example' });
  expect(await stage.listed(stage.cast.author, { filter: 'status:draft returned:true' })).toEqual([item.id]);
  await ok(stage.submit(item));
  await ok(stage.moderate(item, 'reject', { reason: 'No' }));
  await stage.submit(item).expect(409);
  await ok(stage.moderate(item, 'reopen'));
  await stage.submit(item).expect(204);
});

test('a staged approval waits to be published', async () => {
  const item = await stage.submitted();
  await ok(stage.moderate(item, 'approve', { targetSet: 'moderation.approved' }));
  await stage.live(item).expect(404);
  expect(await stage.listed(stage.cast.moderator, { set: 'moderation.approved' })).toEqual([item.id]);
  await ok(stage.moderate(item, 'publish'));
  await stage.live(item).expect(200);
});

test('a scheduled approval goes live at its time, unless it was returned', async () => {
  const [item, returned, distant] = [
    await stage.submitted(),
    await stage.submitted(),
    await stage.submitted(),
  ];
  const publishAt = new Date(Date.now() + 2000).toISOString();
  await ok(stage.moderate(returned, 'approve', { publishAt: '2999-01-01T00:00:00Z' }));
  await ok(stage.moderate(returned, 'return', { reason: 'Wait' }));
  await ok(stage.moderate(distant, 'approve', { publishAt: '2999-01-01T00:00:00+02:00' }));
  await ok(stage.moderate(item, 'approve', { publishAt }));
  const { body } = await eventually(async () => stage.live(item).then((answer) => answer.ok && answer));
  expect(body.publishedAt >= publishAt).toBe(true);
  expect(await ok(stage.cast.moderator.get(`/api/items/${item.id}/audit/4`))).toMatchObject({
    operation: 'publish',
    via: 'schedule',
    by: null,
  });
  expect(await stage.listed(stage.cast.anonymous)).toEqual([item.id]);
  expect(await stage.working(returned)).not.toHaveProperty('publishAt');
  expect((await stage.working(distant)).publishAt).toBe('2998-12-31T22:00:00.000Z');
});

test('a draft that would overwrite a later publication needs force', async () => {
  const item = await stage.published();
  await ok(stage.open(item, { markdown: 'Mine' }));
  await ok(stage.submit(item));
  await ok(stage.cast.moderator.post(`/api/items/${item.id}/audit/revert`, { version: 1 }));
  expect((await stage.moderate(item, 'approve')).body.code).toBe('stale_base');
  await ok(stage.moderate(item, 'approve', { force: true }));
  expect((await ok(stage.live(item))).markdown).toBe('Mine');
});

test("with open contributions, another author's proposal stays theirs until it is approved", async () => {
  const { author, other, moderator } = stage.cast;
  const item = await stage.published();
  await ok(moderator.patch(`/api/collections/${stage.collectionId}`, { openContributions: true }));
  await stage.open(item, { markdown: 'Proposed' }, other).expect(201);
  await ok(stage.submit(item, other));
  for (const path of ['draft', 'diff', 'versions/2', 'diff?source=2'])
    await author.get(`/api/items/${item.id}/${path}`).expect(404);
  expect(await stage.listed(author, { set: 'moderation.submitted' })).toEqual([]);
  expect((await stage.open(item, {})).body.code).toBe('draft_open');
  await ok(stage.moderate(item, 'approve'));
  expect((await ok(author.get(`/api/items/${item.id}/versions/2`))).author.id).toBe(other.id);
  expect(await ok(stage.live(item))).toMatchObject({ markdown: 'Proposed', ownerId: author.id });
});

test('the queue is oldest first, and each item says what its caller can do', async () => {
  const [second, first] = [await stage.draft(), await stage.submitted()];
  await ok(stage.submit(second));
  expect(await stage.listed(stage.cast.moderator, {}, '/api/items/moderation/review-queue')).toEqual([
    first.id,
    second.id,
  ]);
  expect((await ok(stage.cast.author.get(`/api/items/${first.id}/draft`))).can).toEqual([
    'history',
    'withdraw',
  ]);
  expect((await stage.working(first)).can).toEqual(
    expect.arrayContaining(['edit', 'approve', 'return', 'reject', 'delete']),
  );
});

test('a diff gives the changed fields, and the text to the word', async () => {
  const item = await stage.published({ title: 'Old', markdown: 'Set the pool to 10 now.\n' });
  await ok(stage.open(item, { title: 'New', markdown: 'Set the pool to 20 now.\n' }));
  const diff = await ok<Diff>(stage.cast.moderator.get(`/api/items/${item.id}/diff`));
  expect(diff).toMatchObject({ source: 2, target: 1, fields: [{ field: 'title', from: 'Old', to: 'New' }] });
  expect(diff.hunks[0]?.parts.map(({ type, text }) => `${type}:${text}`)).toEqual([
    'same:Set the pool to ',
    'removed:10',
    'added:20',
    'same: now.\n',
  ]);
});
