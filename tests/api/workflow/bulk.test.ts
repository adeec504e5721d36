import { LIMITS } from '../../../src/contracts/limits';
import { ok } from '../../support/api';
import { useStage } from '../../support/stage';

const stage = useStage();
const bulk = (path: string, body: object) => stage.cast.moderator.post(`/api/items/${path}`, body);

test('a bulk call does what it can, and reports on each item', async () => {
  const [good, changed, draft] = [await stage.submitted(), await stage.submitted(), await stage.draft()];
  const ids = [good.id, changed.id, draft.id, 'none'];
  const answer = await bulk('moderation/approve', { ids, options: { versions: { [changed.id]: 7 } } }).expect(
    207,
  );
  expect(answer.body.results).toMatchObject([
    { id: good.id, status: 204 },
    { id: changed.id, status: 409, code: 'stale_version' },
    { id: draft.id, status: 409, code: 'wrong_state' },
    { id: 'none', status: 404 },
  ]);
  expect(await stage.listed(stage.cast.anonymous)).toEqual([good.id]);
});

test('a filter picks the items to approve, reject, delete and restore', async () => {
  const [ops, db] = [await stage.submitted({ tags: ['ops'] }), await stage.submitted({ tags: ['db'] })];
  const filter = `collection:${stage.collectionId}`;
  await bulk('moderation/approve', { filter: `${filter} tag:ops` }).expect(204);
  await bulk('moderation/reject', { filter, options: { reason: 'No' } }).expect(204);
  expect(await stage.listed(stage.cast.moderator, { set: 'moderation.denied' })).toEqual([db.id]);
  await bulk('soft-delete', { filter }).expect(204);
  expect(await stage.listed(stage.cast.moderator, {}, '/api/items/deleted')).toEqual([ops.id]);
  await ok(bulk('restore', { filter }));
  expect(await stage.listed(stage.cast.anonymous)).toEqual([ops.id]);
});

test.each([
  ['nothing', {}],
  ['no ids', { ids: [] }],
  ['an empty filter', { filter: ' ' }],
  ['ids and a filter', { ids: ['a'], filter: 'tag:a' }],
  ['too many ids', { ids: Array.from({ length: LIMITS.bulkItems + 1 }, (_, n) => `id${n}`) }],
])('a bulk call that names %s is a 400', async (_name, body) => {
  await bulk('soft-delete', body).expect(400);
});
