import type { Item } from '../../../src/contracts/items';
import { addDraft, addMember, Caller, ok, publishDraft, signIn, upload } from '../../support/api';
import { embedded, Library, newTenantAdmin, search, titles } from '../../support/library';

let admin: Caller;
let anonymous: Caller;
let reader: Caller;
let author: Caller;
let open: Library;
let closed: Library;
let visible: Item;

const IN_PAGES = ['zeppelin', 'marzipan', 'quagmire', 'labyrinth', 'porcupine'];
const IN_FILES = ['harmonica', 'tangerine', 'xylophone', 'gargoyle', 'pendulum', 'flamingo', 'obsidian'];
const HIDDEN = [...IN_PAGES, ...IN_FILES];
const fileOf = (word: string): Record<string, string> => ({
  [`${word}.txt`]: `Back up the ${word} nightly.`,
});
const attach = (id: string, word: string): Promise<{ id: string }> =>
  ok(upload(admin, id, `${word}.txt`, Buffer.from(`Back up the ${word} nightly.`)));
const secret = (word: string) => ({
  title: `Backups of ${word}`,
  markdown: `Back up the ${word} nightly.`,
  tags: [word],
});

beforeAll(async () => {
  const superAdmin = await signIn();
  const tenantAdmin = await newTenantAdmin(superAdmin);
  admin = tenantAdmin;
  anonymous = new Caller(admin.url, { 'X-Tenant': tenantAdmin.tenant });
  reader = await addMember(admin, 'reader');
  author = await addMember(admin, 'author');
  open = await Library.of(admin);
  closed = await Library.of(admin, {}, { visibility: 'restricted' });

  visible = await open.publish({
    title: 'Backups',
    markdown: 'Back up the database nightly.',
    tags: ['ops'],
  });
  await closed.publishWith(fileOf('harmonica'), secret('zeppelin'));
  await attach(
    (await addDraft(author, { collectionId: open.collection.id, ...secret('marzipan') })).id,
    'tangerine',
  );
  await ok(
    admin.delete(`/api/items/${(await open.publishWith(fileOf('xylophone'), secret('quagmire'))).id}/soft`),
  );
  await ok(
    admin.post(
      `/api/items/${(await open.publishWith(fileOf('gargoyle'), secret('labyrinth'))).id}/moderate/archive`,
    ),
  );
  await (
    await Library.of(await newTenantAdmin(superAdmin))
  ).publishWith(fileOf('pendulum'), secret('porcupine'));
  const deleted = await attach(visible.id, 'flamingo');
  await publishDraft(admin, admin, visible.id);
  await attach(visible.id, 'obsidian');
  await embedded(admin);
  await ok(admin.delete(`/api/attachments/${deleted.id}`));
});

test.each(HIDDEN)('nothing tells a reader of the hidden word %s', async (word) => {
  const typo = word.slice(0, 3) + word.slice(4);
  for (const caller of [anonymous, reader]) {
    for (const q of [word, typo, word.slice(0, 5)]) {
      const result = await search(caller, q, { mode: 'keyword' });
      expect(result).toMatchObject({
        hits: [],
        total: 0,
        didYouMean: null,
        facets: { tags: [], collections: [] },
      });
      expect(await ok(caller.get('/api/search/suggest', { q }))).toEqual([]);
    }
  }
});

test.each(['keyword', 'semantic', 'hybrid'])(
  '%s hits, totals and facets hold only what is readable',
  async (mode) => {
    for (const caller of [anonymous, reader]) {
      expect(await search(caller, 'back up nightly', { mode, minSimilarity: -1 })).toMatchObject({
        mode,
        total: 1,
        hits: [{ id: visible.id }],
        facets: {
          tags: [{ value: 'ops', count: 1 }],
          collections: [{ value: open.collection.id, count: 1 }],
        },
      });
    }
  },
);

test.each(HIDDEN)('the chat quotes nothing about the hidden word %s', async (word) => {
  const { answer, citations } = await ok(
    reader.post('/api/chat', { message: `When do we back up the ${word}?` }),
  );
  expect(JSON.stringify([answer, citations])).not.toContain(word);
});

test('hidden items are not related, and have no related items', async () => {
  expect(await ok(reader.get(`/api/items/${visible.id}/related`))).toEqual([]);
  const [hidden] = (await closed.search('zeppelin')).hits;
  expect((await reader.get(`/api/items/${hidden?.id}/related`)).status).toBe(404);
  const scopes = [{ kind: 'collection', id: closed.collection.id }];
  expect((await reader.post('/api/search', { q: 'zeppelin', scopes })).status).toBe(404);
});

test('a member who is let into a collection finds its pages at once', async () => {
  const member = await addMember(admin, 'reader');
  await ok(
    admin.put(`/api/collections/${closed.collection.id}/members`, { memberIds: [member.id], groupIds: [] }),
  );
  expect(await search(member, 'zepelin', { mode: 'keyword' })).toMatchObject({
    didYouMean: 'zeppelin',
    total: 1,
  });
});

test('authors find their own drafts, moderators any, and readers are refused', async () => {
  const ask = { q: 'marzipan', status: 'draft' };
  for (const caller of [author, admin]) {
    expect((await ok(caller.post('/api/search', ask))).hits).toMatchObject([
      { status: 'draft', tags: ['marzipan'] },
    ]);
  }
  expect((await ok((await addMember(admin, 'author')).post('/api/search', ask))).hits).toEqual([]);
  expect((await reader.post('/api/search', ask)).status).toBe(403);
  expect((await anonymous.post('/api/search', ask)).status).toBe(401);
  expect(await open.titles('labyrinth', { status: 'archived' })).toEqual(['Backups of labyrinth']);
});

test('an attachment is found under the status of the version that it goes with', async () => {
  expect(await open.titles('obsidian')).toEqual([]);
  expect(await open.titles('obsidian', { status: 'draft' })).toEqual(['Backups']);
  expect(await open.titles('gargoyle', { status: 'archived' })).toEqual(['Backups of labyrinth']);
  expect(await closed.titles('harmonica')).toEqual(['Backups of zeppelin']);
  const found = async (caller: Caller, q: string) =>
    titles(await search(caller, q, { mode: 'keyword', status: 'draft' }));
  expect(await found(author, 'tangerine')).toEqual(['Backups of marzipan']);
  expect(await found(author, 'obsidian')).toEqual([]);
});

test('an exact search is for moderators', async () => {
  expect((await author.post('/api/search', { q: 'backups', exact: true })).status).toBe(403);
});

test('search follows a page through its life, as soon as each call returns', async () => {
  const seen = async (): Promise<string[]> => {
    const { hits } = await search(anonymous, 'apricot damson', { mode: 'keyword' });
    return hits.map((hit) => hit.snippet);
  };
  const { id } = await addDraft(author, {
    collectionId: open.collection.id,
    title: 'Fruit',
    markdown: 'apricot',
  });
  const path = `/api/items/${id}`;
  expect(await seen()).toEqual([]);
  await publishDraft(author, admin, id);
  expect(await seen()).toEqual(['<mark>apricot</mark>']);

  await ok(author.post(`${path}/draft`, { snapshot: { markdown: 'damson' } }));
  await ok(author.post(`${path}/draft/submit`));
  expect(titles(await search(author, 'damson', { mode: 'keyword', status: 'submitted' }))).toEqual(['Fruit']);
  await ok(admin.post(`${path}/moderate/reject`, { reason: 'Not yet', final: false }));
  expect(await seen()).toEqual(['<mark>apricot</mark>']);
  await publishDraft(author, admin, id);
  expect(await seen()).toEqual(['<mark>damson</mark>']);

  await ok(admin.delete(`${path}/soft`));
  expect(await seen()).toEqual([]);
  await ok(admin.post(`${path}/restore`));
  expect(await seen()).toEqual(['<mark>damson</mark>']);
  await ok(admin.post(`${path}/moderate/archive`));
  expect(await seen()).toEqual([]);
  await ok(admin.post(`${path}/moderate/unarchive`));
  expect(await seen()).toEqual(['<mark>damson</mark>']);
});
