import { LIMITS } from '../../src/contracts/limits';
import { addCollection, addPublished, ok, signIn } from '../support/api';
import { sharedHub } from '../support/hub';
import { addTenant, type TestTenant } from '../support/tenant';

let tenant: TestTenant;
beforeEach(async () => {
  tenant = await addTenant(await signIn());
});

const search = (q: string, rest = {}) =>
  ok(tenant.anonymous.get('/api/search', { q, mode: 'keyword', ...rest }));
const report = (query = {}) => ok(tenant.admin.get('/api/reports/searches', query));
const vote = (id: string, helpful: unknown) =>
  tenant.anonymous.post(`/api/items/${id}/feedback`, { helpful });

async function addPage(title: string, visibility: 'public' | 'restricted' = 'public') {
  const { id: collectionId } = await addCollection(tenant.admin, { visibility });
  return addPublished(tenant.admin, tenant.admin, { collectionId, markdown: `# ${title}\n\nSome text.` });
}

test('searches and questions are counted at once under one spelling, the most frequent first', async () => {
  await addPage('Pump');
  for (const q of ['Zeppelin  mooring', ' ＺEPPELIN mooring', 'pump', ' ']) await search(q);
  await search('pump', { page: 2 });
  await search('pum', { uncounted: true });
  await ok(tenant.anonymous.get('/api/search/suggest', { q: 'pu' }));
  await ok(tenant.admin.post('/api/chat', { message: 'Zeppelin mooring?' }));

  const missing = { query: 'zeppelin mooring', count: 3, missed: 3, found: false };
  const pump = { query: 'pump', count: 1, missed: 0, found: true };
  expect(await report()).toEqual([missing, pump]);
  expect(await report({ found: false })).toEqual([missing]);
  expect(await report({ size: 1, page: 2 })).toEqual([pump]);
  expect(await ok((await addTenant(await signIn())).admin.get('/api/reports/searches'))).toEqual([]);

  await addPage('Zeppelin mooring');
  await search('zeppelin mooring');
  expect(await report({ found: false })).toEqual([]);
});

test('a long query is cut, an old one is left out, and a full day takes no new one', async () => {
  await search('𠮷'.repeat(LIMITS.countedQueryLength + 1));
  const query = '𠮷'.repeat(LIMITS.countedQueryLength);
  expect(await report()).toMatchObject([{ query }]);
  await sharedHub().query(
    `INSERT INTO search_counts SELECT tenant_id, day, 'filler ' || n, 1, 0
       FROM search_counts, generate_series(2, $2::int) n WHERE tenant_id = $1
     UNION ALL SELECT tenant_id, day - $3::int, 'old', 9, 9 FROM search_counts WHERE tenant_id = $1`,
    [tenant.id, LIMITS.countedQueriesPerDay, LIMITS.countedQueryDays],
  );
  await search('one too many');
  await search(query);
  expect(await report({ found: false })).toEqual([{ query, count: 2, missed: 2, found: false }]);
});

test('answers are totalled by page, and a page that is hidden takes none', async () => {
  const [good, bad, hidden] = [
    await addPage('Good'),
    await addPage('Bad'),
    await addPage('Hid', 'restricted'),
  ];
  await ok(vote(good.id, true));
  for (const helpful of [false, true, false]) await ok(vote(bad.id, helpful));
  expect((await vote(hidden.id, true)).status).toBe(404);
  expect((await vote(good.id, 'perhaps')).status).toBe(400);
  const totals = (query = {}) => ok(tenant.admin.get('/api/reports/feedback', query));
  expect(await totals()).toMatchObject([
    { itemId: bad.id, title: 'Bad', helpful: 1, unhelpful: 2 },
    { itemId: good.id, title: 'Good', helpful: 1, unhelpful: 0 },
  ]);
  expect(await totals({ collection: good.collectionId })).toMatchObject([{ itemId: good.id }]);
});

test('an address that answers too often is told to wait', async () => {
  const { id } = await addPage('Pump');
  for (let sent = 0; sent < LIMITS.votesPerMinute; sent++) await ok(vote(id, true));
  expect((await vote(id, true)).status).toBe(429);
});
