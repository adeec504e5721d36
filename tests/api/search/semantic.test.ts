import type { RelatedItem } from '../../../src/contracts/search';
import { ok, publishDraft, signIn, type Caller } from '../../support/api';
import { sharedHub } from '../../support/hub';
import { embedded, Library, newTenantAdmin, titles } from '../../support/library';

let admin: Caller;
let docs: Library;

beforeAll(async () => {
  admin = await newTenantAdmin(await signIn());
  docs = await Library.of(admin, {
    Billing:
      '## Invoices\n\nInvoices are sent monthly.\n\n## Refunds\n\nCustomers are reimbursed within ten days of a cancelled purchase.',
    Payments: 'We accept credit cards and bank transfers for every invoice.',
    Credentials: 'If you forgot your password, request a reset link by e-mail.',
    Tomatoes: 'Water the seedlings each morning, and get them into the sun.',
    'Error list': 'ERR-4410 means that the pool is exhausted.',
    'Other errors': 'ERR-4401 and ERR-4140 are error codes for a failed request.',
  });
  await embedded(admin);
});

test.each(['semantic', 'hybrid'])(
  '%s search finds a section that shares no word with the query',
  async (mode) => {
    expect(await docs.titles('money back')).toEqual([]);
    const { hits, degraded } = await docs.search('can I have my money back', { mode });
    expect(degraded).toBeNull();
    expect(hits[0]).toMatchObject({
      title: 'Billing',
      heading: 'Refunds',
      url: expect.stringMatching(/#refunds$/),
    });
    expect(hits[0]?.similarity).toBeGreaterThan(0.25);
  },
);

test('meaning outranks a stray word, and an exact identifier outranks meaning', async () => {
  expect((await docs.titles('cannot get into my account, lost login', { mode: 'hybrid' }))[0]).toBe(
    'Credentials',
  );
  expect((await docs.titles('ERR-4410', { mode: 'hybrid' }))[0]).toBe('Error list');
});

test.each(['xqzjk vwpfh', 'asdfghjkl', 'medieval falconry'])('"%s" finds nothing', async (q) => {
  for (const mode of ['hybrid', 'semantic']) expect(await docs.titles(q, { mode })).toEqual([]);
});

test('the threshold is a setting, which a request can override', async () => {
  await ok(admin.put('/api/user/settings', { minSimilarity: 0.99 }));
  expect(await docs.titles('money back', { mode: 'semantic' })).toEqual([]);
  expect(await docs.titles('money back', { mode: 'semantic', minSimilarity: -1 })).toHaveLength(6);
  await ok(admin.put('/api/user/settings', { minSimilarity: null }));
});

test('a quoted phrase must match in every mode', async () => {
  for (const mode of ['hybrid', 'semantic']) {
    expect(await docs.titles('invoices "credit cards"', { mode })).toEqual(['Payments']);
  }
});

test('the explained shares add up to a hybrid score', async () => {
  const [hit] = (await docs.search('reset password', { mode: 'hybrid', explain: true })).hits;
  const { keyword, semantic } = hit?.explain ?? {};
  expect(keyword?.terms.map(({ term }) => term).sort()).toEqual(['password', 'reset']);
  expect(semantic?.similarity).toBe(hit?.similarity);
  expect((keyword?.share ?? NaN) + (semantic?.share ?? NaN)).toBeCloseTo(hit?.score ?? NaN, 8);
});

test('related items are the nearest others of the same collection', async () => {
  await Library.of(admin, { Elsewhere: 'Invoices are sent monthly.' });
  await embedded(admin);
  const [billing] = (await docs.search('Billing')).hits;
  const related = await ok<RelatedItem[]>(admin.get(`/api/items/${billing?.id}/related`));
  expect(related[0]?.title).toBe('Payments');
  expect(titles({ hits: related }).filter((title) => /Billing|Elsewhere|Tomatoes/.test(title))).toEqual([]);
});

test('an edit embeds only the passages that it changed', async () => {
  const vectors = async (): Promise<number> => {
    await embedded(admin);
    const rows = await sharedHub().query(
      'SELECT FROM search_vectors v JOIN collections c USING (tenant_id) WHERE c.document_id = $1',
      [docs.collection.id],
    );
    return rows.length;
  };
  const markdown = '## One\n\nBees make honey.\n\n## Two\n\nCows give milk.\n\n## Three\n\nHens lay eggs.';
  const before = await vectors();
  const { id } = await docs.publish({ title: 'Farm', markdown });
  expect(await vectors()).toBe(before + 3);
  await ok(
    admin.post(`/api/items/${id}/draft`, { snapshot: { markdown: markdown.replace('milk', 'cream') } }),
  );
  await publishDraft(admin, admin, id);
  expect(await vectors()).toBe(before + 4);
});

test('one very long line is split, and its end is found by meaning', async () => {
  const filler = Array.from({ length: 500 }, (_, row) => `Row ${row} of the ledger was copied again.`).join(
    ' ',
  );
  const ending = 'The volcano erupted, and lava and ash covered the island. '.repeat(12);
  await docs.publish({ title: 'Line', markdown: `${filler} ${ending}` });
  expect(await embedded(admin)).toMatchObject({ failed: 0, dimensions: 384, degraded: null });
  expect(await docs.titles('magma from a crater', { mode: 'semantic' })).toEqual(['Line']);
});

test('readiness covers the worker', async () => {
  expect((await ok(admin.get('/readyz'))).checks.search).toBe('ok');
});
