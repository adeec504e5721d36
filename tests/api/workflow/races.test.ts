import { ok } from '../../support/api';
import { useStage } from '../../support/stage';

const stage = useStage();

test('of twenty simultaneous saves on one version, one wins', async () => {
  const item = await stage.draft();
  const answers = await Promise.all(
    Array.from({ length: 20 }, (_, n) => stage.save(item, { markdown: `Text ${n}` })),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([200, ...Array(19).fill(409)]);
  expect(await stage.working(item)).toMatchObject({
    version: 2,
    markdown: answers.find((answer) => answer.ok)?.body.markdown,
  });
  expect(await ok(stage.cast.moderator.get(`/api/items/${item.id}/audit`))).toHaveLength(2);
});

test('a simultaneous approval and withdrawal leave one consistent result', async () => {
  for (let round = 0; round < 6; round += 1) {
    const item = await stage.submitted();
    const calls = [stage.moderate(item, 'approve', { version: 1 }), stage.withdraw(item)];
    await Promise.all(round % 2 ? calls : calls.toReversed());
    const statuses = (await Promise.all(calls)).map(({ status }) => status);
    const outcome = [...statuses, (await stage.live(item)).status, (await stage.working(item)).status];
    expect([
      [204, 409, 200, 'published'],
      [409, 204, 404, 'draft'],
    ]).toContainEqual(outcome);
    expect(await ok(stage.cast.moderator.get(`/api/items/${item.id}/audit`))).toHaveLength(3);
  }
});

test('simultaneous attempts open one draft', async () => {
  const item = await stage.published();
  const answers = await Promise.all(Array.from({ length: 5 }, () => stage.open(item, {})));
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409, 409]);
});
