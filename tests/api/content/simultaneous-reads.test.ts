import { addCollection, addPublished, newCast } from '../../support/api';

test('callers who read at the same moment each get their own page, within their own rights', async () => {
  const { anonymous, reader, author, moderator } = await newCast();
  const ids = [];
  for (const visibility of ['public', 'tenant', 'restricted'] as const) {
    const { id: collectionId } = await addCollection(moderator, { visibility });
    ids.push(
      (await addPublished(visibility === 'restricted' ? moderator : author, moderator, { collectionId })).id,
    );
  }
  const reads = Array<string[]>(5)
    .fill([...ids, 'absent'])
    .flatMap((round) =>
      round.flatMap((id, level) =>
        [anonymous, reader, moderator].map((caller, rank) => ({ id, caller, mayRead: level <= rank })),
      ),
    );
  const answers = await Promise.all(reads.map(({ id, caller }) => caller.get(`/api/items/${id}`)));
  expect(answers.map(({ body, status }) => body.id ?? status)).toEqual(
    reads.map(({ id, mayRead }) => (mayRead ? id : 404)),
  );
});
