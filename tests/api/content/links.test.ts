import type { BrokenLink } from '../../../src/contracts/links';
import { addCollection, ok } from '../../support/api';
import { useStage } from '../../support/stage';

const stage = useStage();
const pageAt = (slug: string) =>
  stage.cast.anonymous.get(`/api/collections/${stage.collectionId}/page`, { slug });

async function broken(): Promise<string[]> {
  const links = await ok<BrokenLink[]>(
    stage.cast.moderator.get('/api/reports/broken-links', { collection: stage.collectionId }),
  );
  return links.map(({ target }) => target.split('/').at(-1)!).sort();
}

test("a moved page's old addresses lead to it, until another page takes one", async () => {
  const item = await stage.published({ slug: 'old' });
  await stage.revise(item, { slug: 'guide/new' });
  await ok(stage.open(item, { slug: 'not-yet' }));
  expect(await ok(pageAt('old'))).toMatchObject({ id: item.id, slug: 'guide/new' });
  await pageAt('not-yet').expect(404);
  const successor = await stage.published({ slug: 'old' });
  expect((await ok(pageAt('old'))).id).toBe(successor.id);
});

test('a link breaks and heals as its target goes and comes', async () => {
  await stage.published({
    slug: 'a',
    markdown:
      '[b](b.md#x) [[Deep]] [folder](guide) [c](c.md) [top](#top) [far](https://example.com) [lost](/nowhere)',
  });
  await stage.published({ slug: 'guide/deep' });
  await stage.draft({ slug: 'c' });
  expect(await broken()).toEqual(['b', 'c', 'nowhere']);
  const target = await stage.published({ slug: 'b' });
  await stage.revise(target, { slug: 'moved' });
  expect(await broken()).toEqual(['c', 'nowhere']);
  await ok(stage.cast.moderator.delete(`/api/items/${target.id}/soft`));
  expect(await broken()).toEqual(['b', 'c', 'nowhere']);
});

test('backlinks follow a move, and name only published pages that the caller may read', async () => {
  const { anonymous, reader, moderator } = stage.cast;
  const target = await stage.published({ slug: 'target' });
  const markdown = `[it](${target.url})`;
  const open = await stage.published({ markdown, title: 'A' });
  const inner = await stage.published({
    markdown,
    title: 'B',
    collectionId: (await addCollection(moderator, { visibility: 'tenant' })).id,
  });
  await stage.draft({ markdown });
  await stage.revise(await stage.published({ markdown }), { markdown: 'No link any more' });
  await ok(moderator.delete(`/api/items/${(await stage.published({ markdown })).id}/soft`));
  await stage.revise(target, { slug: 'moved' });
  expect(await stage.listed(anonymous, {}, `/api/items/${target.id}/backlinks`)).toEqual([open.id]);
  expect(await stage.listed(reader, {}, `/api/items/${target.id}/backlinks`)).toEqual([open.id, inner.id]);
});

test('the stale report lists pages past their review date, the most overdue first', async () => {
  const late = await stage.published({ reviewBy: '2021-01-01' });
  const later = await stage.published({ markdown: '---\nreview_by: 3 March 2020\n---\nText' });
  await stage.published({ reviewBy: '2999-01-01' });
  await stage.draft({ reviewBy: '2020-01-01' });
  expect(await stage.listed(stage.cast.author, {}, '/api/reports/stale')).toEqual([later.id, late.id]);
});
