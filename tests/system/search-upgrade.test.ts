import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type Caller, eventually, signIn } from '../support/api';
import { ADMIN_EMAIL, Hub, ROOT } from '../support/hub';
import { embedded, search, titles } from '../support/library';

const hub = new Hub({ TECHDOCS_RERANK_MODEL: 'off' });
const [shared, own] = [hub.settings.TECHDOCS_MODEL_DIR ?? '', path.join(hub.data, 'own-models')];
const publisher = 'sentence-transformers';
let admin: Caller;

async function found(q: string, mode: string): Promise<string[]> {
  return titles(await search(admin, q, { mode }));
}

beforeAll(async () => {
  mkdirSync(own);
  mkdirSync(path.join(shared, 'onnx'), { recursive: true });
  for (const name of ['tokenizer.json', 'onnx']) symlinkSync(path.join(shared, name), path.join(own, name));
  // A file in the way of its folder keeps the multilingual model from being had.
  writeFileSync(path.join(own, publisher), '');
  hub.settings.TECHDOCS_MODEL_DIR = own;
  // The first release wrote it: two English pages and a German one, all embedded by the English model.
  expect((await hub.run(['restore', path.join(ROOT, 'tests/fixtures/format-1-languages.tar')])).code).toBe(0);
  admin = await signIn(ADMIN_EMAIL, (await hub.start()).url);
});

afterAll(() => hub.remove());

test('the index of the first release is brought up to date, and English pages keep their vectors', async () => {
  expect(await found('reimbursed', 'keyword')).toEqual(['Refunds']);
  await eventually(
    async () => (await hub.query('SELECT FROM search_documents WHERE analysis < 2')).length === 0,
  );
  expect(await found('Häuser', 'keyword')).toEqual(['Wohnen']);
  for (const q of ['login', 'email', '"configuration"'])
    expect(await found(q, 'keyword')).toEqual(['Accounts']);

  expect(await embedded(admin)).toMatchObject({ languages: ['en', 'de'], done: 3, passages: 2 });
  expect(await hub.query('SELECT FROM search_vectors')).toHaveLength(3);
  expect(await found('can I have my money back', 'semantic')).toEqual(['Refunds']);
});

test('without the multilingual model, German is searched by keyword, and the hub says so', async () => {
  const degraded = expect.stringMatching(/Pages in German are found by keyword only.*model is not available/);
  expect(await search(admin, 'Wie alt sind die Häuser?')).toMatchObject({
    mode: 'keyword',
    hits: [{ title: 'Wohnen' }],
    degraded,
  });
  expect(await search(admin, 'a leaking roof')).toMatchObject({ mode: 'hybrid', hits: [], degraded });
  // The log's line comes from the background work.
  await eventually(async () => hub.output.includes('by keyword for now outside English'));
});

test('the model is taken up once it can be had', async () => {
  mkdirSync(path.join(shared, publisher), { recursive: true });
  rmSync(path.join(own, publisher));
  symlinkSync(path.join(shared, publisher), path.join(own, publisher));
  await eventually(async () => (await search(admin, 'a leaking roof')).degraded === null, 240);
  expect(await found('a leaking roof', 'hybrid')).toEqual(['Wohnen']);
});
