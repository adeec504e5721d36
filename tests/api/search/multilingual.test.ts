import type { RelatedItem } from '../../../src/contracts/search';
import { ok, signIn, type Caller } from '../../support/api';
import { embedded, Library, newTenantAdmin, titles } from '../../support/library';

const hybrid = { mode: 'hybrid' };
let admin: Caller;
let docs: Library;

// The tests follow one tenant from English to several languages, and so run in order.
beforeAll(async () => {
  admin = await newTenantAdmin(await signIn());
  docs = await Library.of(admin, {
    Refunds: 'Customers are reimbursed within ten days of a cancelled purchase.',
    Tomatoes: 'Water the seedlings each morning, and get them into the sun.',
  });
});

test('an English tenant has only the English model, which keeps out of a question in German', async () => {
  expect(await embedded(admin)).toMatchObject({
    model: expect.stringContaining('all-MiniLM-L6-v2'),
    multilingualModel: null,
    languages: ['en'],
  });
  expect(await docs.search('Wann bekommen Kunden ihr Geld zurück?', hybrid)).toMatchObject({
    mode: 'keyword',
    hits: [],
    didYouMean: null,
    degraded: expect.stringMatching(/query in German is answered by keyword/),
  });
});

test('pages in other languages bring the multilingual model, and English ones keep their similarity', async () => {
  const english = async () => (await docs.search('can I have my money back', hybrid)).hits[0];
  const before = await english();
  await docs.publish({ title: 'Zugang', markdown: 'Wer sein Kennwort vergessen hat, fordert ein neues an.' });
  await docs.publish({ title: 'Пароли', markdown: 'Забытый пароль можно сбросить по электронной почте.' });
  await docs.publish({ title: '打印', markdown: '打印机没有纸的时候，请打开纸盒并放入纸张。' });
  expect(await embedded(admin)).toMatchObject({
    multilingualModel: expect.stringContaining('multilingual-MiniLM'),
    languages: ['en', 'de', 'ru', 'zh'],
    done: 5,
  });
  expect(await english()).toMatchObject({ title: 'Refunds', similarity: before?.similarity });
});

test.each([
  ['the printer has run out of paper', '打印'],
  ['Wann bekommen Kunden ihr Geld zurück?', 'Refunds'],
  ['Как поливать рассаду?', 'Tomatoes'],
  ["L'imprimante n'a plus de papier", '打印'],
])('"%s" finds %s', async (q, title) => {
  for (const mode of ['hybrid', 'semantic']) {
    const { hits, degraded } = await docs.search(q, { mode });
    expect([hits[0]?.title, degraded]).toEqual([title, null]);
  }
});

test('related items cross languages', async () => {
  const [german] = (await docs.search('Kennwort')).hits;
  const related = await ok<RelatedItem[]>(admin.get(`/api/items/${german?.id}/related`));
  expect(titles({ hits: related })[0]).toBe('Пароли');
});

test('a page in a language that no model knows is found by its words, with a full score', async () => {
  await docs.publish({ title: 'காப்பு', markdown: 'தரவுத்தளத்தை ஒவ்வொரு இரவும் Barman மூலம் காப்பு எடுக்கவும்.' });
  expect(await embedded(admin)).toMatchObject({ done: 6, failed: 0 });
  const { hits, degraded } = await docs.search('Barman', { ...hybrid, minSimilarity: -1 });
  expect(hits[0]).toMatchObject({ title: 'காப்பு', similarity: null, score: 1 });
  expect(degraded).toMatch(/Pages in Tamil are found by keyword only/);
});
