import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Caller, ok, signIn } from '../support/api';
import { ADMIN_EMAIL, Hub } from '../support/hub';
import { embedded, Library, search, titles } from '../support/library';
import { ModelServer } from '../support/model-server';
import { addShelf, addTenant, importPages as importZip } from '../support/tenant';

const PAGES = 1250;
const SECTIONS = 4;
const SEARCHES_PER_MINUTE = 150;

let ollama: ModelServer;
let hub: Hub;
let admin: Caller;

function hash(seed: number | string): string {
  return createHash('md5').update(String(seed)).digest('hex');
}

function word(seed: string): string {
  return hash(seed)
    .slice(0, 8)
    .replace(/\d/g, (digit) => 'ghkmnpqrtv'.charAt(Number(digit)));
}

async function importPages(collection: string, visibility: string, pages: string[]): Promise<void> {
  const folder = path.join(hub.data, 'sources', collection);
  mkdirSync(folder, { recursive: true });
  pages.forEach((page, index) => writeFileSync(path.join(folder, `${index}.md`), page));
  const { code, stderr } = await hub.run([
    'import',
    folder,
    '--collection',
    collection,
    '--visibility',
    visibility,
  ]);
  if (code !== 0) throw new Error(stderr);
}

function nearPage(page: number): string {
  const sections = Array.from({ length: SECTIONS }, (_, section) => {
    const own = [1, 2, 3].map((place) => word(`${page} ${section} ${place}`)).join(' ');
    return `## Part\n\nrestore the database backup ${own}`;
  });
  const stress = page % 100 === 7 ? 'database backup '.repeat(10) : '';
  return `# Page ${page}\n\n${sections.join('\n\n')} ${stress} ${page < 300 ? 'zeppelin' : ''}`;
}

beforeAll(async () => {
  ollama = await ModelServer.start();
  ollama.models['narrow:latest'] = { contextLength: 512, dimensions: 48 };
  hub = new Hub({
    OLLAMA_HOST: ollama.url,
    TECHDOCS_EMBEDDING_MODEL: 'narrow',
    TECHDOCS_ASSIST_ON_CREATE: 'false',
    TECHDOCS_SEARCHES_PER_MINUTE: String(SEARCHES_PER_MINUTE),
  });
  await hub.start();
  admin = await signIn(ADMIN_EMAIL, hub.url);
  await importPages(
    'near',
    'restricted',
    Array.from({ length: PAGES }, (_, page) => nearPage(page)),
  );
  const far = (page: number) =>
    `# Garden ${page}\n\nA backup hose, database of seeds: ${word(`far ${page}`)} roses and tulips.`;
  await importPages(
    'far',
    'public',
    Array.from({ length: 15 }, (_, page) => far(page)),
  );
  await embedded(admin);
}, 240_000);

afterAll(async () => {
  await hub.remove();
  await ollama.stop();
});

test.each(['semantic', 'hybrid', 'keyword'])(
  '5,000 nearer passages crowd no %s hit out of a filter',
  async (mode) => {
    const q = 'restore the database backup';
    for (const result of [
      await search(admin, q, { mode, collection: 'far', minSimilarity: 0 }),
      await search(new Caller(hub.url), q, { mode, minSimilarity: 0 }),
    ]) {
      expect(titles(result).map((title) => title.split(' ')[0])).toEqual(Array(10).fill('Garden'));
      expect(result.total).toBe(15);
    }
  },
);

test('5,000 nearer passages crowd no hit out of a shelf, or out of another tenant', async () => {
  const shelf = await addShelf(admin, await ok(admin.get('/api/items', { collection: 'far' })));
  const other = (await addTenant(admin)).admin;
  const orchards = Array.from(
    { length: 15 },
    (_, page) => [`${page}.md`, `# Orchard ${page}\n\nA backup ladder for pears.`] as const,
  );
  await importZip(other, 'far', Object.fromEntries(orchards));
  await embedded(other);
  for (const mode of ['semantic', 'hybrid', 'keyword']) {
    const firstWords = async (caller: Caller, scopes?: object[]) =>
      titles(await search(caller, 'restore the database backup', { mode, scopes, minSimilarity: -1 })).map(
        (title) => title.split(' ')[0],
      );
    expect(await firstWords(admin, [{ kind: 'shelf', id: shelf.id }])).toEqual(Array(10).fill('Garden'));
    expect(await firstWords(other)).toEqual(Array(10).fill('Orchard'));
  }
});

test('a semantic search reads only the nearest passages, and says that more match', async () => {
  const { total, totalIsExact } = await search(admin, 'restore the database backup', { mode: 'semantic' });
  expect([total <= 100, totalIsExact]).toEqual([true, false]);
});

test.each(['keyword', 'hybrid'])('the total and the facets by %s count every match', async (mode) => {
  for (const q of ['database backup', `backup ${word('5 1 1')}`, '"backup"']) {
    const { total, totalIsExact, facets } = await search(admin, q, { mode });
    expect([total, totalIsExact]).toEqual([PAGES + 15, true]);
    expect(facets.collections).toMatchObject([
      { slug: 'near', count: PAGES },
      { slug: 'far', count: 15 },
    ]);
  }
  expect(await search(admin, '"database backup"', { mode })).toMatchObject({
    total: PAGES,
    totalIsExact: true,
  });
  expect((await search(new Caller(hub.url), 'database backup', { mode })).total).toBe(15);
});

test('operators that would have too many pages read are refused, by name', async () => {
  const ask = (count: number) =>
    admin.get('/api/search', {
      q: `roses ${'-"database backup" '.repeat(count)}`,
      operators: true,
      mode: 'keyword',
    });
  expect((await ask(1)).body.total).toBe(15);
  expect((await ask(17)).body).toMatchObject({
    status: 400,
    detail: expect.stringContaining('-"database backup"'),
  });
});

test.each(['keyword', 'hybrid'])('paging by %s reaches every match once', async (mode) => {
  const ids: string[] = [];
  for (let page = 1; page <= 14; page++) {
    ids.push(...(await search(admin, 'zeppelin backup', { mode, k: 100, page })).hits.map(({ id }) => id));
  }
  expect([ids.length, new Set(ids).size]).toEqual([PAGES + 15, PAGES + 15]);
});

test('a word that many hidden pages use is still not offered as a spelling', async () => {
  expect((await search(admin, 'zepelin', { mode: 'keyword' })).didYouMean).toBe('zeppelin');
  expect((await search(new Caller(hub.url), 'zepelin', { mode: 'keyword' })).didYouMean).toBeNull();
});

test('the terminal hears of a long run of embedding', () => {
  expect(hub.output).toMatch(/Embedding for search by meaning: \d+ of \d+ pages/);
});

test('a page of 40,000 hashes is saved, and its last word is found', async () => {
  const docs = await Library.of(admin);
  const hashes = Array.from({ length: 40_000 }, (_, index) => hash(index));
  const { id } = await docs.publish({ title: 'Hashes', markdown: hashes.join(' ') });
  for (const q of [hashes[0] ?? '', hashes.at(-1) ?? '']) {
    expect((await docs.search(q)).hits).toMatchObject([
      { id, snippet: expect.stringContaining(`<mark>${q}</mark>`) },
    ]);
  }
  expect(await docs.titles('Hashes')).toEqual(['Hashes']);
  await ok(admin.delete(`/api/items/${id}/soft`));
});

test('an index that has followed every change scores as one that is loaded afresh', async () => {
  const ask = async () =>
    (await search(admin, `zeppelin backup hose ${word('5 1 1')}`, { mode: 'keyword', explain: true })).hits;
  const followed = await ask();
  // As if the process had slept through changes that have since been pruned.
  await hub.query('UPDATE item_changes_start SET txid = pg_current_xact_id()::text::bigint + 1');
  expect(await ask()).toEqual(followed);
});

test('a caller who searches too often is told when to come back, and others are not', async () => {
  const ask = () => new Caller(hub.url).get('/api/search', { q: 'roses', mode: 'keyword' });
  for (let count = 0; count < SEARCHES_PER_MINUTE; count++) await ask();
  expect(await ask()).toMatchObject({
    status: 429,
    headers: { 'retry-after': expect.stringMatching(/^\d+$/) },
  });
  expect((await admin.get('/api/search', { q: 'roses' })).status).toBe(200);
});
