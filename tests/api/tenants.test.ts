import type { Item } from '../../src/contracts/items';
import { addCollection, addMember, addPublished, Caller, ok, signIn, unique } from '../support/api';
import { PASSWORD } from '../support/hub';
import { embedded } from '../support/library';
import { addTenant, inTenant, type TestTenant } from '../support/tenant';

let superAdmin: Caller;
let acme: TestTenant, globex: TestTenant;
const homes: Item[] = [];

beforeAll(async () => {
  superAdmin = await signIn();
  [acme, globex] = [await addTenant(superAdmin), await addTenant(superAdmin)];
  for (const { admin, name } of [acme, globex]) {
    await addCollection(admin, { slug: 'home' });
    homes.push(
      await addPublished(admin, admin, {
        collectionId: 'home',
        slug: 'home',
        markdown: `# Home\n\nWelcome to ${name}.`,
      }),
    );
  }
});

describe('tenants', () => {
  test('two tenants each have a collection and a page named home, and each gets its own', async () => {
    for (const [index, { admin, anonymous, slug, name }] of [acme, globex].entries()) {
      const home = { id: homes[index]?.id, url: `/ui/t/${slug}/docs/home/home` };
      for (const caller of [admin, anonymous]) {
        expect(await ok(caller.get('/api/collections/home/page', { slug: 'home' }))).toMatchObject(home);
        expect(await ok(caller.get('/api/search', { q: 'welcome', collection: 'home' }))).toMatchObject({
          hits: [{ id: home.id }],
        });
      }
      expect((await new Caller().get('/api/markdown', { url: home.url })).text).toContain(name);
    }
  });

  test('X-Tenant chooses the tenant for a super admin, and is ignored for a member', async () => {
    expect(await ok(inTenant(superAdmin, globex.slug).get('/api/items'))).toMatchObject([
      { id: homes[1]?.id },
    ]);
    expect(await ok(inTenant(acme.admin, globex.slug).get('/api/items'))).toMatchObject([
      { id: homes[0]?.id },
    ]);
    expect((await inTenant(new Caller(), unique()).get('/api/items')).status).toBe(404);
  });

  test('a super admin can keep a shelf and a note in the tenant that they visit', async () => {
    const visitor = inTenant(superAdmin, acme.slug);
    for (const [path, body] of [
      ['/api/shelves', { name: 'Mine' }],
      ['/api/notes', { title: 'Mine' }],
    ] as const) {
      const { id } = await ok<{ id: string }>(visitor.post(path, body));
      await ok(visitor.get(`${path}/${id}`));
      expect((await superAdmin.get(`${path}/${id}`)).status).toBe(404);
    }
  });

  test('a suspended tenant is closed to its members, keys and visitors until it is resumed', async () => {
    const { key } = await ok<{ key: string }>(acme.admin.post('/api/user/api-key'));
    const callers = [
      acme.admin,
      new Caller(superAdmin.url, { 'x-api-key': key }),
      acme.anonymous,
      globex.admin,
      inTenant(superAdmin, acme.slug),
    ];
    const statuses = (): Promise<number[]> =>
      Promise.all(callers.map(async (caller) => (await caller.get('/api/items')).status));
    await ok(superAdmin.patch(`/api/super-admin/tenants/${acme.slug}`, { suspended: true }));
    expect(await statuses()).toEqual([403, 403, 404, 200, 200]);
    await ok(superAdmin.patch(`/api/super-admin/tenants/${acme.id}`, { suspended: false }));
    expect(await statuses()).toEqual([200, 200, 200, 200, 200]);
  });

  test("a rename keeps the slug, and is recorded in that tenant's trail alone", async () => {
    const renamed = await ok(superAdmin.patch(`/api/super-admin/tenants/${globex.id}`, { name: 'Globex' }));
    expect(renamed).toMatchObject({ name: 'Globex', slug: globex.slug, memberCount: 1 });
    const filter = `refId:${globex.id}`;
    expect(await ok(globex.admin.get('/api/audit', { filter }))).toMatchObject([
      { operation: 'update' },
      { operation: 'create' },
    ]);
    expect(await ok(superAdmin.get('/api/audit', { filter }))).toEqual([]);
  });

  test('the default tenant keeps its slug and cannot be suspended', async () => {
    expect((await superAdmin.patch('/api/super-admin/tenants/default', { suspended: true })).status).toBe(
      409,
    );
    expect((await superAdmin.patch('/api/super-admin/tenants/default', { slug: 'other' })).status).toBe(400);
  });

  test('a taken slug or e-mail address is refused, and leaves no half-made tenant', async () => {
    const slug = unique();
    const create = async (body: object): Promise<unknown> =>
      (await superAdmin.post('/api/super-admin/tenants', body)).body;
    expect(await create({ slug: acme.slug })).toMatchObject({ status: 409, code: 'slug_taken' });
    expect(await create({ slug, admin: { email: acme.admin.email, password: PASSWORD } })).toMatchObject({
      status: 409,
      code: 'email_taken',
    });
    expect(await ok(superAdmin.get('/api/super-admin/tenants', { filter: `slug:${slug}` }))).toEqual([]);
  });

  test('a tenant admin can raise nobody above their own role', async () => {
    const role = 'super-admin';
    const member = { email: `${unique()}@example.com`, password: PASSWORD, role };
    expect((await acme.admin.post('/api/admin/members', member)).status).toBe(403);
    expect((await acme.admin.patch(`/api/admin/members/${acme.admin.id}`, { role })).status).toBe(403);
  });

  test("only a super admin reaches Strapi's installation-wide settings and its lists of accounts", async () => {
    const inPanel = async ({ email, url }: Caller): Promise<Caller> => {
      const { data } = await ok<{ data: { token: string } }>(
        new Caller(url).post('/admin/login', { email, password: PASSWORD }),
      );
      return new Caller(url, { Authorization: `Bearer ${data.token}` });
    };
    const [hubAdmin, tenantAdmin] = [await inPanel(superAdmin), await inPanel(acme.admin)];
    for (const path of [
      '/admin/users',
      '/admin/roles',
      '/admin/webhooks',
      '/admin/api-tokens',
      '/admin/project-settings',
      '/users-permissions/roles',
      '/users-permissions/advanced',
      '/content-type-builder/content-types',
    ]) {
      expect([path, (await hubAdmin.get(path)).status, (await tenantAdmin.get(path)).status]).toEqual([
        path,
        200,
        403,
      ]);
    }
  });
});

describe('settings', () => {
  test('the nearest level wins, and null inherits again', async () => {
    const member = await addMember(acme.admin, 'reader');
    const language = async (caller: Caller): Promise<string> =>
      (await ok<{ language: string }>(caller.get('/api/user/settings'))).language;
    try {
      await ok(superAdmin.put('/api/super-admin/settings', { language: 'fr' }));
      expect(await language(member)).toBe('fr');
      await ok(acme.admin.put('/api/admin/settings', { language: 'de' }));
      expect([await language(member), await language(globex.admin)]).toEqual(['de', 'fr']);
      expect(await ok(member.put('/api/user/settings', { language: 'es' }))).toMatchObject({
        language: 'es',
        own: { language: 'es' },
        inherited: { language: 'de' },
      });
      await ok(member.put('/api/user/settings', { searchHistory: false }));
      expect([await language(member), await language(acme.admin)]).toEqual(['es', 'de']);
      expect(await ok(member.put('/api/user/settings', { language: null }))).toMatchObject({
        language: 'de',
        searchHistory: false,
      });
    } finally {
      await ok(superAdmin.put('/api/super-admin/settings', { language: null }));
    }
  });

  test("a new collection starts with the tenant's language", async () => {
    await ok(acme.admin.put('/api/admin/settings', { language: 'de' }));
    expect(await addCollection(acme.admin)).toMatchObject({ language: 'de' });
  });

  test('the similarity threshold decides what search by meaning finds', async () => {
    const { id: collection } = await addCollection(globex.admin, { language: 'en' });
    const markdown = '# Backups\n\nThe database is copied to another disk every night.';
    await addPublished(globex.admin, globex.admin, { collectionId: collection, markdown });
    const ask = { q: 'how often is the database backed up', mode: 'semantic', collection };
    const total = async (): Promise<number> =>
      (await ok<{ total: number }>(globex.admin.get('/api/search', ask))).total;
    await embedded(globex.admin);
    expect(await total()).toBe(1);
    await ok(globex.admin.put('/api/admin/settings', { minSimilarity: 0.99 }));
    expect(await total()).toBe(0);
  });

  test('an unknown or impossible setting is refused by name', async () => {
    for (const name of ['minSimilarity', 'colour']) {
      const { body } = await acme.admin.put('/api/admin/settings', { [name]: 7 });
      expect(body).toMatchObject({ status: 400, detail: expect.stringContaining(name) });
    }
  });
});
