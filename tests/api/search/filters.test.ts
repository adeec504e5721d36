import type { Item } from '../../../src/contracts/items';
import type { Suggestion } from '../../../src/contracts/search';
import { ok, signIn, type Caller } from '../../support/api';
import { Library, newTenantAdmin, search, titles } from '../../support/library';

let admin: Caller;
let ops: Library;
let legal: Library;
let restore: Item;

async function found(more: object): Promise<string[]> {
  return titles(await search(admin, 'backup', { mode: 'keyword', ...more })).sort();
}

beforeAll(async () => {
  admin = await newTenantAdmin(await signIn());
  ops = await Library.of(admin);
  legal = await Library.of(admin);
  await ops.publish({ title: 'Nightly backups', markdown: 'A backup runs at night.', tags: ['ops', 'db'] });
  restore = await ops.publish({ title: 'Restoring', markdown: 'Fetch the backup.', tags: ['ops'] });
  await legal.publish({ title: 'Backup retention', markdown: 'Keep a backup for a year.', tags: ['policy'] });
});

test('facets count the tags and collections of all matches, not only of the page shown', async () => {
  const { total, totalIsExact, facets } = await search(admin, 'backup', { mode: 'keyword', k: 1 });
  expect([total, totalIsExact]).toEqual([3, true]);
  expect(facets.tags).toEqual([
    { value: 'ops', count: 2 },
    { value: 'db', count: 1 },
    { value: 'policy', count: 1 },
  ]);
  expect(facets.collections).toMatchObject([
    { value: ops.collection.id, slug: ops.collection.slug, count: 2 },
    { value: legal.collection.id, count: 1 },
  ]);
});

test('a tag is searched like a word of the page', async () => {
  expect(await legal.titles('policy')).toEqual(['Backup retention']);
});

test('collections are a union, by id or slug, and tags must all hold', async () => {
  expect(await found({ collection: legal.collection.slug })).toEqual(['Backup retention']);
  expect(await found({ collection: [legal.collection.slug, ops.collection.id] })).toHaveLength(3);
  expect(await found({ collection: 'absent' })).toEqual([]);
  expect(await found({ tag: 'OPS' })).toEqual(['Nightly backups', 'Restoring']);
  expect(await found({ tag: ['ops', 'db'] })).toEqual(['Nightly backups']);
});

test('from and to take in the whole of their day', async () => {
  const day = restore.publishedAt?.slice(0, 10);
  expect(await found({ from: day, to: day })).toContain('Restoring');
  expect(await found({ to: '2020-01-01' })).toEqual([]);
  expect(await found({ from: restore.publishedAt })).toEqual(['Backup retention', 'Restoring']);
  expect((await admin.get('/api/search', { q: 'backup', from: 'yesterday' })).status).toBe(400);
});

test('scopes are a union, in a body or a query string', async () => {
  const scopes = [
    { kind: 'item', id: restore.id },
    { kind: 'collection', id: legal.collection.id },
  ];
  expect(await found({ scopes })).toEqual(['Backup retention', 'Restoring']);
  const query = { q: 'backup', mode: 'keyword', scopes: `item:${restore.id}` };
  expect(titles(await ok(admin.get('/api/v1/search', query)))).toEqual(['Restoring']);
});

test('a scope that does not exist is named, and never widens the search', async () => {
  const scopes = [{ kind: 'item', id: 'gone' }];
  const { status, body } = await admin.post('/api/search', { q: 'backup', scopes });
  expect([status, body.code, body.missingScopes]).toEqual([404, 'scope_missing', scopes]);
});

test('pages of hits follow one another without gap or overlap', async () => {
  const page = (number: number, k: number): Promise<string[]> =>
    search(admin, 'backup', { mode: 'keyword', k, page: number }).then(titles);
  expect([...(await page(1, 2)), ...(await page(2, 2)), ...(await page(3, 2))]).toEqual(await page(1, 10));
});

test('suggestions complete every typed word, with titles that begin so first', async () => {
  const suggest = async (query: object): Promise<string[]> =>
    (await ok<Suggestion[]>(admin.get('/api/search/suggest', query))).map(({ title }) => title);
  expect(await suggest({ q: 'bac' })).toEqual(['Backup retention', 'Nightly backups']);
  expect(await suggest({ q: 'bac NI' })).toEqual(['Nightly backups']);
  expect(await suggest({ q: 'bac', collection: ops.collection.slug })).toEqual(['Nightly backups']);
  expect(await ok(admin.get('/api/search/suggest', { q: 'rest' }))).toMatchObject([
    { id: restore.id, url: restore.url },
  ]);
});
