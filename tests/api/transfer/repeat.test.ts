import type { Item } from '../../../src/contracts/items';
import { addPublished, Caller, ok, PNG, publishDraft, signIn } from '../../support/api';
import { Imported } from '../../support/imports';

const FILES = { 'a.md': '# A\n\n![](p.png) [b](b.md)', 'b.md': '# B', 'p.png': PNG };

let admin: Caller;
let site: Imported;
beforeAll(async () => (admin = await signIn()));
beforeEach(() => (site = new Imported(admin)));

async function editInHub(path: string): Promise<string> {
  const { id } = await site.page(path);
  await ok(admin.post(`/api/items/${id}/draft`, { snapshot: { markdown: 'Edited in the hub.' } }));
  return id;
}

test('the same files make no new version, and a changed file makes one', async () => {
  await site.from(FILES);
  expect(await site.from(FILES)).toMatchObject({
    created: 0,
    updated: 0,
    unchanged: 2,
    attachments: 0,
    skipped: [],
  });
  expect(await site.from({ ...FILES, 'b.md': '# B, again' })).toMatchObject({ updated: 1, unchanged: 1 });
  const [a, b] = [await site.page('a.md'), await site.page('b.md')];
  expect([a.version, b.version, b.title]).toEqual([1, 2, 'B, again']);
  expect(await ok(admin.get(`/api/items/${a.id}/audit`))).toMatchObject([
    { operation: 'import', note: 'Imported from a.md' },
  ]);
});

test('a changed image makes a new version of the page that shows it', async () => {
  await site.from(FILES);
  const other = Buffer.concat([PNG, Buffer.from('more')]);
  expect(await site.from({ ...FILES, 'p.png': other })).toMatchObject({ updated: 1, attachments: 1 });
  const url = /\/api\/attachments\/\w+/.exec((await site.page('a.md')).html)![0];
  expect((await new Caller().get(url)).body).toEqual(other);
});

test('an edit in the hub is kept and the clash reported, until the import is told to overwrite', async () => {
  await site.from(FILES);
  await publishDraft(admin, admin, await editInHub('b.md'));
  const changed = { ...FILES, 'b.md': '# B, again' };
  for (const files of [FILES, changed]) {
    expect((await site.from(files)).skipped).toEqual([
      { path: 'b.md', reason: expect.stringContaining('edited in the hub') },
    ]);
  }
  expect((await site.page('b.md')).markdown).toBe('Edited in the hub.');
  expect(await site.from(changed, { overwrite: true })).toMatchObject({ updated: 1, skipped: [] });
  expect(await site.from(FILES)).toMatchObject({ updated: 1, skipped: [] });
});

test("a file that has taken over the hub's edit ends the clash", async () => {
  await site.from(FILES);
  await publishDraft(admin, admin, await editInHub('b.md'));
  expect(await site.from({ ...FILES, 'b.md': '---\ntitle: B\n---\nEdited in the hub.' })).toMatchObject({
    unchanged: 2,
  });
  expect(await site.from(FILES)).toMatchObject({ updated: 1, skipped: [] });
});

test("an author's open draft holds a changed file back, and survives an overwrite", async () => {
  await site.from(FILES);
  const id = await editInHub('b.md');
  const changed = { ...FILES, 'b.md': '# B, again' };
  expect(await site.from(FILES)).toMatchObject({ unchanged: 2, skipped: [] });
  expect((await site.from(changed)).skipped).toHaveLength(1);
  await site.from(changed, { overwrite: true });
  expect((await site.page('b.md')).title).toBe('B, again');
  expect((await ok<Item>(admin.get(`/api/items/${id}/draft`))).markdown).toBe('Edited in the hub.');
});

test('drafts and their images stay from readers until a later import publishes them', async () => {
  expect(await site.from(FILES, { draft: true })).toMatchObject({ created: 2 });
  const draft = (await site.list('moderation.draft')).find(({ slug }) => slug === 'a')!;
  const [{ url }] = await ok(admin.get(`/api/items/${draft.id}/attachments`));
  expect([await site.list(), (await new Caller().get(url)).status]).toEqual([[], 404]);
  expect(await site.from(FILES, { draft: true })).toMatchObject({ unchanged: 2 });
  expect(await site.from(FILES)).toMatchObject({ updated: 2, attachments: 0 });
  expect([(await site.page('a.md')).version, (await new Caller().get(url)).status]).toEqual([1, 200]);
});

test('an imported draft that passes review is no clash for the next import', async () => {
  await site.from({ 'b.md': '# B' }, { draft: true });
  await publishDraft(admin, admin, (await site.list('moderation.draft'))[0]!.id);
  expect(await site.from({ 'b.md': '# B, again' }, { draft: true })).toMatchObject({ updated: 1 });
  expect((await site.page('b.md')).title).toBe('B');
});

test('a page whose front matter calls it a draft is not published', async () => {
  await site.from({ 'a.md': '---\ndraft: true\n---\nSecret', 'b.md': '---\ndraft: false\n---\n' });
  expect(await site.list()).toMatchObject([{ slug: 'b' }]);
  expect(await site.list('moderation.draft')).toMatchObject([{ slug: 'a' }]);
});

test('pruning trashes only untouched pages whose file is gone, and they return with their file', async () => {
  const all = { 'a.md': '', 'gone.md': '', 'edited.md': '', 'unreadable.md': '' };
  await site.from(all);
  const gone = await site.page('gone.md');
  await editInHub('edited.md');
  await addPublished(admin, admin, { collectionId: gone.collectionId, slug: 'own' });
  const left = { 'a.md': '', 'unreadable.md': PNG };
  expect((await site.from(left)).pruned).toBe(0);
  expect(await site.from(left, { prune: true })).toMatchObject({
    pruned: 1,
    skipped: [{ path: 'edited.md' }, { path: 'unreadable.md' }],
  });
  expect(await site.list('deleted')).toMatchObject([{ id: gone.id }]);
  expect(await site.from(all)).toMatchObject({ created: 0, updated: 1 });
  expect(await site.page('gone.md')).toMatchObject({ id: gone.id, slug: 'gone', version: 1 });
});

test('a page that someone deleted stays in the trash', async () => {
  await site.from(FILES);
  await ok(admin.delete(`/api/items/${(await site.page('b.md')).id}/soft`));
  expect((await site.from(FILES)).skipped).toEqual([
    { path: 'b.md', reason: expect.stringContaining('in the trash') },
  ]);
  expect(await site.list()).toHaveLength(1);
});

test('a file that is renamed within its address keeps its page, and a page made in the hub keeps its address', async () => {
  await site.from({ 'a.md': '# A', 'b.md': '' });
  const { id, collectionId } = await site.page('a.md');
  await addPublished(admin, admin, { collectionId, slug: 'own' });
  expect(await site.from({ 'a/index.mdx': '# A', 'b.md': '', 'own.md': '' }, { prune: true })).toMatchObject({
    created: 1,
    pruned: 0,
  });
  expect([(await site.page('a/index.mdx')).id, (await site.page('own.md')).slug]).toEqual([id, 'own-2']);
});
