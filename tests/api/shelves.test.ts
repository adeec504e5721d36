import type { Collection } from '../../src/contracts/collections';
import type { Item } from '../../src/contracts/items';
import { LIMITS } from '../../src/contracts/limits';
import type { SearchResult } from '../../src/contracts/search';
import type { ScopeChoices } from '../../src/contracts/shelves';
import {
  addCollection,
  addDraft,
  addMember,
  addPublished,
  type Caller,
  ok,
  signIn,
  unique,
} from '../support/api';
import { addShelf, addTenant, importPages, type TestTenant } from '../support/tenant';

const SECRET = unique();

let tenant: TestTenant;
let admin: Caller, insider: Caller, outsider: Caller;
let open: Collection, closed: Collection;
let pumps: Item, valves: Item, vault: Item;

const page = (collection: Collection, title: string, tags: string[] = []): Promise<Item> =>
  addPublished(admin, admin, {
    collectionId: collection.id,
    tags,
    markdown: `# ${title}\n\nMaintenance of ${title}.`,
  });

async function found(caller: Caller, scopes: string): Promise<string[]> {
  const { hits } = await ok<SearchResult>(caller.get('/api/search', { q: 'maintenance', scopes }));
  return hits.map(({ title }) => title).sort();
}

beforeAll(async () => {
  tenant = await addTenant(await signIn());
  admin = tenant.admin;
  [insider, outsider] = [await addMember(admin, 'reader'), await addMember(admin, 'reader')];
  open = await addCollection(admin, { name: 'Plant' });
  closed = await addCollection(admin, { name: `Closed ${SECRET}`, visibility: 'restricted' });
  await ok(admin.put(`/api/collections/${closed.id}/members`, { memberIds: [insider.id] }));
  [pumps, valves, vault] = [
    await page(open, 'Pumps'),
    await page(open, 'Valves'),
    await page(closed, `Vault ${SECRET}`, [SECRET]),
  ];
});

describe('who sees a shelf', () => {
  test('a private shelf is hidden even from the admin, and a shared one opens to members and groups', async () => {
    const path = `/api/shelves/${(await addShelf(insider, [pumps])).id}`;
    const statuses = async (): Promise<number[]> => [
      (await outsider.get(path)).status,
      (await admin.get(path)).status,
    ];
    const group = await ok<{ id: string }>(
      admin.post('/api/admin/groups', { name: unique(), memberIds: [outsider.id] }),
    );
    await ok(insider.put(`${path}/members`, { groupIds: [group.id] }));
    expect(await statuses()).toEqual([404, 404]);
    await ok(insider.patch(path, { visibility: 'shared' }));
    expect(await statuses()).toEqual([200, 404]);
    await ok(insider.put(`${path}/members`, { memberIds: [admin.id] }));
    expect(await statuses()).toEqual([404, 200]);
    expect(await ok(insider.get(`${path}/members`))).toEqual({ memberIds: [admin.id], groupIds: [] });
  });

  test("seeing a shelf is no right to change it; a moderator can tidy the tenant's, but not take it over", async () => {
    const path = `/api/shelves/${(await addShelf(insider, [pumps], { visibility: 'tenant' })).id}`;
    const refused = await Promise.all([
      outsider.patch(path, { name: 'Mine' }),
      outsider.post(`${path}/items`, { ids: [valves.id] }),
      outsider.delete(`${path}/items/${pumps.id}`),
      outsider.put(`${path}/members`, {}),
      outsider.delete(path),
      admin.patch(path, { visibility: 'private' }),
    ]);
    expect(refused.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403, 403]);
    await ok(admin.patch(path, { name: 'Tidied' }));
    await ok(admin.delete(path));
    await ok(outsider.get(`/api/items/${pumps.id}`));
  });
});

describe('what is on a shelf', () => {
  test('it says how many items are hidden, and nothing else of them reaches any answer', async () => {
    const { id } = await addShelf(insider, [pumps, valves, vault], { visibility: 'tenant' });
    const scopes = `shelf:${id}`;
    expect(await ok(outsider.get(`/api/shelves/${id}`))).toMatchObject({
      visibleCount: 2,
      totalCount: 3,
      can: [],
    });
    expect(await ok(outsider.get('/api/search', { q: 'maintenance', scopes }))).toMatchObject({ total: 2 });
    expect(await ok(outsider.get('/api/shelves', { filter: `item:${vault.id}` }))).toEqual([]);

    const answersTo = (caller: Caller): Promise<unknown[]> =>
      Promise.all([
        ok(caller.get('/api/shelves')),
        ok(caller.get(`/api/shelves/${id}/items`)),
        ok(caller.get('/api/scope-search', { q: 'vault' })),
        ok(caller.get('/api/scope-search', { q: 'closed' })),
        ok(caller.get('/api/scope-search')).then(({ items }: ScopeChoices) => items),
        ok(caller.get('/api/search', { q: 'maintenance', scopes })),
        ok(caller.get('/api/search', { q: SECRET.slice(0, -1), scopes })),
        ok(
          caller.post('/api/chat', { message: 'Maintenance of the vault', scopes: [{ kind: 'shelf', id }] }),
        ),
      ]);
    for (const answer of await answersTo(insider)) expect(JSON.stringify(answer)).toContain(SECRET);
    expect(JSON.stringify(await answersTo(outsider))).not.toMatch(new RegExp(`${SECRET}|${vault.id}`));
  });

  test('one hidden, unpublished or unknown id adds nothing, and all three are answered alike', async () => {
    const { id } = await addShelf(outsider, []);
    const missing = [vault.id, (await addDraft(admin, { collectionId: open.id })).id, 'nothing'];
    const { body } = await outsider.post(`/api/shelves/${id}/items`, { ids: [pumps.id, ...missing] });
    expect(body).toMatchObject({ status: 404, missingIds: expect.arrayContaining(missing) });
    expect(await ok(outsider.get(`/api/shelves/${id}/items`))).toEqual([]);
  });

  test('an item added twice is there once, leaves with the trash and returns with it', async () => {
    const gauges = await page(await addCollection(admin), 'Gauges');
    const { id } = await addShelf(insider, [gauges, gauges]);
    await ok(insider.post(`/api/shelves/${id}/items`, { ids: [gauges.id] }));
    await ok(admin.delete(`/api/items/${gauges.id}/soft`));
    expect(await ok(insider.get(`/api/shelves/${id}`))).toMatchObject({ visibleCount: 0, totalCount: 0 });
    expect(await found(insider, `shelf:${id}`)).toEqual([]);
    await ok(admin.post(`/api/items/${gauges.id}/restore`));
    expect(await ok(insider.get(`/api/shelves/${id}/items`))).toMatchObject([{ id: gauges.id }]);
  });

  test("a system shelf follows its collection's name, contents and visibility, and cannot be edited", async () => {
    const collection = await addCollection(admin);
    const path = `/api/shelves/${collection.id}`;
    const item = await page(collection, 'Filters');
    await ok(admin.patch(`/api/collections/${collection.id}`, { name: 'Renamed' }));
    expect(await ok(outsider.get(path))).toMatchObject({
      name: 'Renamed',
      system: true,
      visibleCount: 1,
      totalCount: 1,
    });
    const refused = await Promise.all([
      admin.patch(path, { name: 'Other' }),
      admin.post(`${path}/items`, { ids: [pumps.id] }),
      admin.delete(`${path}/items/${item.id}`),
      admin.delete(path),
    ]);
    expect(refused.map(({ status }) => status)).toEqual([403, 403, 403, 403]);
    await ok(admin.patch(`/api/collections/${collection.id}`, { visibility: 'restricted' }));
    expect((await outsider.get(path)).status).toBe(404);
  });
});

describe('scopes', () => {
  test('several scopes are a union, and an empty shelf finds nothing', async () => {
    const [one, empty] = [await addShelf(insider, [pumps]), await addShelf(insider, [])];
    expect(await found(insider, `shelf:${one.id},shelf:${closed.id}`)).toEqual(['Pumps', vault.title]);
    expect(await found(insider, `shelf:${one.id},item:${valves.id}`)).toEqual(['Pumps', 'Valves']);
    expect(await found(insider, `shelf:${empty.id}`)).toEqual([]);
  });

  test('a deleted or hidden shelf is reported, and never widens a search or a chat', async () => {
    const { id } = await addShelf(insider, [pumps]);
    const missing = { status: 404, code: 'scope_missing' };
    const search = async (caller: Caller): Promise<unknown> =>
      (await caller.get('/api/search', { q: 'pumps', scopes: `shelf:${id}` })).body;
    expect([await search(outsider), await search(tenant.anonymous)]).toMatchObject([missing, missing]);
    const chat = await ok<{ id: string }>(
      insider.post('/api/chats', { defaultScope: [{ kind: 'shelf', id }] }),
    );
    await ok(insider.delete(`/api/shelves/${id}`));
    expect(await search(insider)).toMatchObject(missing);
    expect((await insider.post('/api/chat', { chatId: chat.id, message: 'Valves?' })).body).toMatchObject({
      citations: [],
      scopes: [{ id, missing: true }],
    });
  });

  test('scope search gives at most twenty, and many items crowd out no shelf or collection', async () => {
    const collection = await addCollection(admin, { name: 'Turbine manuals' });
    const pages = Array.from({ length: 25 }, (_, n) => [`${n}.md`, `# Turbine ${n}`] as const);
    await importPages(admin, collection.id, Object.fromEntries(pages));
    await addShelf(outsider, [], { name: 'My turbines' });
    await addShelf(insider, [], { name: 'Turbines of another' });
    const { shelves, collections, items } = await ok<ScopeChoices>(
      outsider.get('/api/scope-search', { q: 'TURB' }),
    );
    expect(shelves).toMatchObject([{ kind: 'shelf', name: 'My turbines' }]);
    expect(collections).toMatchObject([{ kind: 'collection', id: collection.id }]);
    expect(items).toHaveLength(LIMITS.scopeChoices - 2);
    expect((await ok<ScopeChoices>(outsider.get('/api/scope-search', { q: 'tu' }))).items).toEqual(items);
  });

  test('signs that mean something to SQL are only text to scope search', async () => {
    await addShelf(outsider, [], { name: "100% o'clock" });
    const names = async (q: string): Promise<string[]> =>
      (await ok<ScopeChoices>(outsider.get('/api/scope-search', { q }))).shelves.map(({ name }) => name);
    expect([await names('%'), await names("o'c 100"), await names('_'), await names('\\')]).toEqual([
      ["100% o'clock"],
      ["100% o'clock"],
      [],
      [],
    ]);
    expect(await names('')).toContain("100% o'clock");
  });
});
