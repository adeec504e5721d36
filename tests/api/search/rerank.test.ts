import { ok, signIn } from '../../support/api';
import { embedded, Library, newTenantAdmin, titles } from '../../support/library';

const QUESTION = 'How many days does the trial last?';
let admin;
let docs;

beforeAll(async () => {
  admin = await newTenantAdmin(await signIn());
  docs = await Library.of(admin, {
    'Trial days': 'Many visitors came to the last trial days, and many asked how the trial went.',
    Plans: 'A trial lasts for 14 days, and then you pay.',
    Holidays: 'The last days of December are free.',
    'Court report': 'The trial was dull.',
    Pool: 'The hub stops with `pool exhausted` at start when its connections run out.',
  });
  await embedded(admin);
});

test('reranking lifts the page that answers, keeps every hit, and pages without overlap', async () => {
  const plain = await docs.search(QUESTION);
  const reranked = await docs.search(QUESTION, { rerank: true, explain: true });
  expect([titles(plain)[0], titles(reranked)[0], reranked.degraded]).toEqual(['Trial days', 'Plans', null]);
  expect(titles(reranked).sort()).toEqual(titles(plain).sort());
  expect(reranked.hits.map(({ score }) => score)).toEqual(plain.hits.map(({ score }) => score));
  expect(reranked.hits[0].explain.rerank.relevance).toBeGreaterThan(0);
  expect(await docs.titles(QUESTION, { rerank: true, k: 1, page: 2 })).toEqual([titles(reranked)[1]]);
});

test('the reranker keeps out of a language that it does not know, and says so', async () => {
  const pages = { Sicherung: 'Die Sicherung läuft jede Nacht.', Archiv: 'Das Archiv hat keine Sicherung.' };
  const german = await Library.of(admin, pages, { language: 'de' });
  const reranked = await german.search('Wann läuft die Sicherung?', { rerank: true });
  expect(reranked.degraded).toContain('only English');
  expect(titles(reranked)).toEqual(['Sicherung', 'Archiv']);
  const scopes = [{ kind: 'collection', id: german.collection.id }];
  const turn = await ok(admin.post('/api/chat', { message: 'Wann läuft die Sicherung?', scopes }));
  expect(turn).toMatchObject({ degraded: null, answer: expect.stringContaining('jede Nacht') });
});

test('the chat answers a question that misquotes a message', async () => {
  const turn = await ok(admin.post('/api/chat', { message: 'Why do I get "pool is used up" at start?' }));
  expect(turn.citations[0]?.quote).toContain('pool exhausted');
});
