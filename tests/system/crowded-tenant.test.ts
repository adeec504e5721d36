import type { Item } from '../../src/contracts/items';
import type { SearchResult } from '../../src/contracts/search';
import { type Caller, ok, signIn } from '../support/api';
import { ADMIN_EMAIL, Hub } from '../support/hub';
import { addShelf, addTenant, embedded, importPages, type TestTenant } from '../support/tenant';

const QUESTION = 'restart the database server';
const NEAR_PASSAGES = 5000;
const PER_PAGE = 50;

let hub: Hub;
let crowded: TestTenant, quiet: TestTenant;

function pages(count: number, text: (n: number) => string): Record<string, string> {
  return Object.fromEntries(Array.from({ length: count }, (_, n) => [`${n}.md`, text(n)]));
}

function nearPage(page: number): string {
  return Array.from(
    { length: PER_PAGE },
    (_, n) => `## Restart\n\nRestart database server ${page * PER_PAGE + n}.`,
  ).join('\n\n');
}

const farPages = (caller: Caller): Promise<Item[]> => ok(caller.get('/api/items', { collection: 'far' }));

async function expectTenOf(far: Item[], caller: Caller, scopes?: string): Promise<void> {
  for (const mode of ['semantic', 'hybrid']) {
    const { hits } = await ok<SearchResult>(
      caller.get('/api/search', { q: QUESTION, mode, minSimilarity: -1, scopes }),
    );
    expect(hits).toHaveLength(10);
    expect(far.map(({ id }) => id)).toEqual(expect.arrayContaining(hits.map(({ id }) => id)));
  }
}

beforeAll(async () => {
  hub = await new Hub({ TECHDOCS_ASSIST_ON_CREATE: 'false' }).start();
  const superAdmin = await signIn(ADMIN_EMAIL, hub.url);
  [crowded, quiet] = [await addTenant(superAdmin), await addTenant(superAdmin)];
  await importPages(crowded.admin, 'near', pages(NEAR_PASSAGES / PER_PAGE, nearPage));
  for (const { admin } of [crowded, quiet]) {
    await importPages(
      admin,
      'far',
      pages(15, (n) => `# Cake ${n}\n\nWhisk ${n} eggs with sugar.`),
    );
  }
  for (const { admin } of [crowded, quiet]) await embedded(admin, 500);
  const [stored] = await hub.query<{ count: number }>('SELECT count(*)::integer FROM search_vectors');
  expect(stored?.count).toBeGreaterThan(NEAR_PASSAGES);
}, 600_000);

afterAll(() => hub.remove());

test("5,000 nearer passages of another tenant take none of a tenant's ten hits", async () => {
  await expectTenOf(await farPages(quiet.admin), quiet.admin);
});

test("5,000 nearer passages of the same tenant take none of a shelf's ten hits", async () => {
  const far = await farPages(crowded.admin);
  await expectTenOf(far, crowded.admin, `shelf:${(await addShelf(crowded.admin, far)).id}`);
  await expectTenOf(far, crowded.admin, `shelf:${far[0]?.collectionId}`);
});
