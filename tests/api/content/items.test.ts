import { LIMITS } from '../../../src/contracts/limits';
import { ok } from '../../support/api';
import { sharedHub } from '../../support/hub';
import { useStage } from '../../support/stage';

const stage = useStage();
const create = (fields: object) =>
  stage.cast.author.post('/api/items', { collectionId: stage.collectionId, ...fields });

test('front matter fills what the body leaves out', async () => {
  const markdown =
    '\uFEFF---\r\ntitle: "Ops: day 2"\r\ntags: [ops]\r\ndescription: From the file\r\nowner: sre\r\n---\r\n## Steps\r\n';
  const answer = await create({ markdown, description: 'From the call' }).expect(201).expect('ETag', '"1"');
  expect(answer.body).toMatchObject({
    title: 'Ops: day 2',
    slug: 'ops-day-2',
    tags: ['ops'],
    description: 'From the call',
    frontMatter: { owner: 'sre' },
    markdown: '## Steps\n',
    toc: [{ level: 2, text: 'Steps', id: 'steps' }],
    status: 'draft',
    version: 1,
    ownerId: stage.cast.author.id,
  });
});

test('a save changes only the fields that it names', async () => {
  const item = await stage.draft({
    markdown: '---\nowner: sre\n---\n# Title',
    tags: ['a'],
    reviewBy: '2030-01-31',
  });
  const saved = await ok(stage.save(item, { markdown: '# Other' }));
  expect(saved).toMatchObject({
    title: 'Title',
    slug: 'title',
    tags: ['a'],
    reviewBy: '2030-01-31',
    frontMatter: { owner: 'sre' },
    version: 2,
  });
});

test('pages of one title, in any script, get distinct addresses that work', async () => {
  const titles = ['Setup', 'Setup', '備份指南', 'دليل', '🚀'];
  const items = await Promise.all(titles.map((title) => stage.published({ title })));
  expect(items.map(({ slug }) => slug).sort()).toEqual(['setup', 'setup-2', '備份指南', 'دليل', '🚀'].sort());
  for (const { id, slug } of items) {
    expect(
      (await ok(stage.cast.anonymous.get(`/api/collections/${stage.collectionId}/page`, { slug }))).id,
    ).toBe(id);
  }
});

test('a slug that is asked for by name is refused if it is taken', async () => {
  await stage.published({ slug: 'guide/setup' });
  expect((await create({ markdown: '', slug: 'Guide/Setup' })).body.code).toBe('slug_taken');
  expect((await stage.save(await stage.draft(), { slug: 'guide/setup' })).body.code).toBe('slug_taken');
});

test('text that Postgres cannot store does not fail a save', async () => {
  const item = await stage.draft({
    title: 'a\0b',
    markdown: 'c\0d \ud800',
    tags: ['\0'],
    frontMatter: { 'k\0': '\udc00' },
  });
  expect(item.title).toBe('a\ufffdb');
});

test('a page of the largest size is kept whole, and one byte more is refused', async () => {
  const markdown = `${'word '.repeat(199)}end\n\n`.repeat(6000).slice(0, LIMITS.pageBytes);
  expect((await create({ markdown: `${markdown}x` })).body).toMatchObject({
    status: 413,
    detail: expect.stringContaining('5 MB'),
  });
  expect((await ok(create({ markdown }))).markdown).toBe(markdown);
});

test.each([
  ['nesting', { markdown: `${'>'.repeat(20_000)} deep` }],
  ['folders', { markdown: '', slug: 'a/'.repeat(30) }],
  ['tags', { markdown: `---\ntags: [${Array.from({ length: 60 }, (_, n) => `t${n}`).join()}]\n---\n` }],
])('a page past the limit on %s is refused by that name', async (word, fields) => {
  expect((await create(fields)).body).toMatchObject({ status: 400, detail: expect.stringContaining(word) });
});

test('a preview renders as a saved page would, and stores nothing', async () => {
  const markdown = '---\ntitle: T\n---\n## A\n\n[next](next.md) <script>alert(1)</script>';
  const preview = await ok(
    stage.cast.author.post('/api/preview', { markdown, collectionId: stage.collectionId, slug: 'guide/a' }),
  );
  expect(await stage.listed(stage.cast.author, { set: 'moderation.draft' })).toEqual([]);
  expect(preview.frontMatter).toEqual({ title: 'T' });
  expect(preview.html).toBe((await stage.draft({ markdown, slug: 'guide/a' })).html);
  expect(preview.html).toContain('/guide/next"');
  expect(preview.html).not.toContain('<script');
});

test('the history lists every version, and the latest stands in its view', async () => {
  const item = await stage.published({ markdown: 'One' });
  await ok(stage.open(item, { markdown: 'Two' }));
  const path = `/api/items/${item.id}/versions`;
  expect(await ok(stage.cast.author.get(path))).toMatchObject([
    { version: 2, current: 'draft', publishedAt: null, author: { id: stage.cast.author.id } },
    { version: 1, current: 'published', publishedAt: item.publishedAt },
  ]);
  expect((await ok(stage.cast.author.get(`${path}/1`))).markdown).toBe('One');
  await stage.cast.author.get(`${path}/one`).expect(404);
  expect(
    await sharedHub().query('SELECT markdown FROM latest_item_versions WHERE item_id = $1', [item.id]),
  ).toEqual([{ markdown: 'Two' }]);
});
