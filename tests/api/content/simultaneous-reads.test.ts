import { addCollection, addPublished, newCast, ok, readThrice } from '../../support/api';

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

test('a page reads the same from the database and from memory', async () => {
  const { reader, moderator } = await newCast();
  const { id: collectionId } = await addCollection(moderator);
  const markdown =
    '---\nreviewBy: 2031-02-03\ntags: [a]\nown_key: { x: 1.5 }\n---\n# Größe\n\n## "Quoted"\n\nText.';
  const { id } = await addPublished(moderator, moderator, { collectionId, markdown, position: 0.1 });
  const first = await ok(readThrice(reader, id));
  expect(first).toMatchObject({
    title: 'Größe',
    reviewBy: '2031-02-03',
    position: 0.1,
    frontMatter: { own_key: { x: 1.5 } },
  });
});
