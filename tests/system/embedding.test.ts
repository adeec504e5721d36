import type { RelatedItem } from '../../src/contracts/search';
import { addDraft, Caller, eventually, ok, signIn } from '../support/api';
import { ADMIN_EMAIL, Hub, type Settings } from '../support/hub';
import { embedded, embeddings, Library, titles } from '../support/library';
import { ModelServer } from '../support/model-server';
import { importPages } from '../support/tenant';

const hub = new Hub({ TECHDOCS_EMBEDDING_MODEL: 'off', TECHDOCS_ASSIST_ON_CREATE: 'false' });
let ollama: ModelServer;
let admin: Caller;
let docs: Library;

async function restart(settings: Settings, signal?: NodeJS.Signals): Promise<void> {
  await hub.stop(signal);
  ollama.script();
  Object.assign(hub.settings, settings);
  await hub.start();
}

function passagesSent(): string[] {
  return ollama.received.flatMap(({ body }) => body.input ?? []).filter((text) => text.includes('\n'));
}

beforeAll(async () => {
  ollama = await ModelServer.start();
  await hub.start();
  admin = await signIn(ADMIN_EMAIL, hub.url);
  docs = await Library.of(admin, {
    Bees: 'Bees make honey in the hive.',
    Hives: 'A hive holds bees and their honey.',
    Trains: 'Engines pull wagons.',
  });
});

afterAll(async () => {
  await hub.remove();
  await ollama.stop();
});

// The tests follow one hub through its changes of model, and so run in order.
test('with embedding off, search and related items go by words, and the hub says why', async () => {
  for (const mode of ['hybrid', 'semantic']) {
    const result = await docs.search('wagons', { mode });
    expect(result).toMatchObject({
      mode: 'keyword',
      degraded: expect.stringMatching(/turned off/),
      total: 1,
    });
  }
  const [bees] = (await docs.search('Bees')).hits;
  expect(titles({ hits: await ok<RelatedItem[]>(admin.get(`/api/items/${bees?.id}/related`)) })).toEqual([
    'Hives',
  ]);
  expect(await embeddings(admin)).toMatchObject({ model: null, done: 0, pending: 3 });
  expect((await ok(admin.get('/readyz'))).checks.search).toMatch(/Keyword only/);
});

test('the queue survives a kill, and published pages go before a newer, long draft', async () => {
  await addDraft(admin, {
    collectionId: docs.collection.id,
    title: 'Draft',
    markdown: 'Unfinished words. '.repeat(2100),
  });
  await restart({ OLLAMA_HOST: ollama.url, TECHDOCS_EMBEDDING_MODEL: 'embed-768' }, 'SIGKILL');
  expect(await embedded(admin)).toMatchObject({
    model: 'ollama:embed-768',
    dimensions: 768,
    done: 4,
    failed: 0,
  });
  expect(
    passagesSent()
      .slice(0, 4)
      .map((text) => text.split('\n')[0])
      .sort(),
  ).toEqual(['Bees', 'Draft', 'Hives', 'Trains']);
  expect(passagesSent()[3]).toMatch(/^Draft/);
  expect(await docs.titles('engines wagons', { mode: 'semantic' })).toEqual(['Trains']);
});

test('a page that the model fails on is retried, and holds back no other', async () => {
  ollama.unembeddable = /Poison/;
  await docs.publish({ title: 'Poison', markdown: 'Hemlock grows here.' });
  await docs.publish({ title: 'Boats', markdown: 'Sails catch wind.' });
  await eventually(async () => (await docs.titles('sails wind', { mode: 'semantic' })).includes('Boats'));
  expect(await embeddings(admin)).toMatchObject({
    pending: 1,
    error: expect.stringMatching(/runner stopped/),
  });
  expect(await docs.search('hemlock', { mode: 'hybrid' })).toMatchObject({
    hits: [{ title: 'Poison', similarity: null }],
    degraded: expect.stringMatching(/not embedded yet/),
  });
  ollama.unembeddable = undefined;
  expect(await embedded(admin)).toMatchObject({ done: 6, error: null });
});

test('a query that the model fails on is answered by keyword', async () => {
  ollama.unembeddable = /wagons/;
  expect(await docs.search('wagons', { mode: 'hybrid' })).toMatchObject({
    mode: 'keyword',
    total: 1,
    degraded: expect.stringMatching(/runner stopped/),
  });
});

test("a change to a model past HNSW's limit re-embeds in the background, while search goes on", async () => {
  ollama.unembeddable = /Trains/;
  await restart({ TECHDOCS_EMBEDDING_MODEL: 'embed-4096' });
  await eventually(async () => (await embeddings(admin)).error);
  expect(await docs.titles('wagons', { mode: 'hybrid' })).toEqual(['Trains']);
  ollama.unembeddable = undefined;
  expect(await embedded(admin)).toMatchObject({ dimensions: 4096, done: 6 });
  expect(await docs.search('engines wagons', { mode: 'semantic' })).toMatchObject({
    hits: [{ title: 'Trains' }],
    degraded: null,
  });
});

test('a model that the server lacks is named, and taken up once it is there', async () => {
  await restart({ TECHDOCS_EMBEDDING_MODEL: 'late' });
  await eventually(async () => (await docs.search('bees', { mode: 'hybrid' })).degraded?.includes('late'));
  await eventually(async () => hub.output.includes('Search answers by keyword for now'));
  ollama.models['late:latest'] = { contextLength: 512, dimensions: 384 };
  expect(await embedded(admin)).toMatchObject({ model: 'ollama:late', done: 6 });
});

test('the nightly job deletes the vectors of earlier models, and no others', async () => {
  await hub.query("INSERT INTO pgboss.job (name, data) VALUES ('search-prune-vectors', '{}')");
  const sizes = () => hub.query('SELECT DISTINCT vector_dims(embedding) AS size FROM search_vectors');
  await eventually(async () => (await sizes()).length === 1);
  expect(await sizes()).toEqual([{ size: 384 }]);
  expect(await docs.titles('engines wagons', { mode: 'semantic' })).toEqual(['Trains']);
});

test("every page's first passage is embedded before any page's second", async () => {
  const markdown = '## One\n\nOpening.\n\n## Two\n\nSequel.';
  const files = Array.from(
    { length: 20 },
    (_, page) => [`${page}.md`, `# Long ${page}\n\n${markdown}`] as const,
  );
  ollama.script();
  await importPages(admin, 'long', Object.fromEntries(files));
  await embedded(admin);
  expect(passagesSent().map((text) => text.split('\n')[1])).toEqual([
    ...Array(20).fill('Opening.'),
    ...Array(20).fill('Sequel.'),
  ]);
});
