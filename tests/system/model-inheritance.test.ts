import type { Model } from '../../src/contracts/models';
import { addDraft, addCollection, addMember, eventually, ok, signIn, type Caller } from '../support/api';
import { ADMIN_EMAIL, Hub, PASSWORD } from '../support/hub';
import { ModelServer } from '../support/model-server';

const BUILTIN_CALLS = 8;

let allowed: ModelServer;
let unlisted: ModelServer;
let hub: Hub;
let root: Caller;
let admin: Caller;
let author: Caller;

const add = (caller: Caller, level: string, fields: object = {}): Promise<Model> =>
  ok(
    caller.post(`/api/${level}/models`, {
      provider: 'ollama',
      host: allowed.url,
      model: 'writer',
      ...fields,
    }),
  );

/** The key that the caller's next assist brings to a model's server, or else who answered. */
async function keyUsedBy(caller: Caller): Promise<string | undefined> {
  for (const server of [allowed, unlisted]) server.script('{"title":"T"}');
  const { provider } = await ok<{ provider: string }>(
    caller.post('/api/assist/title', { markdown: 'Text.' }),
  );
  return [...allowed.chats, ...unlisted.chats][0]?.authorization?.replace('Bearer ', '') ?? provider;
}

beforeAll(async () => {
  [allowed, unlisted] = [await ModelServer.start(), await ModelServer.start()];
  hub = await new Hub({
    TECHDOCS_MODEL_HOSTS: allowed.url,
    TECHDOCS_BUILTIN_CALLS_PER_MINUTE: String(BUILTIN_CALLS),
    TECHDOCS_ASSIST_ON_CREATE: 'false',
    TECHDOCS_ASSIST_NIGHTLY_ITEMS: '1',
    TECHDOCS_EMBEDDING_MODEL: 'off',
  }).start();
  root = await signIn(ADMIN_EMAIL, hub.url);
  const first = { email: 'admin@acme.example.com', password: PASSWORD };
  await ok(root.post('/api/super-admin/tenants', { slug: 'acme', name: 'Acme', admin: first }));
  admin = await signIn(first.email, hub.url);
});

beforeEach(async () => {
  await hub.query('DELETE FROM model_choices; DELETE FROM models');
  author = await addMember(admin, 'author');
});

afterAll(async () => {
  await hub.remove();
  await Promise.all([allowed.stop(), unlisted.stop()]);
});

test('the nearest level answers: the member, then the tenant, then the system', async () => {
  expect(await keyUsedBy(author)).toBe('builtin');
  const system = await add(root, 'super-admin', { host: unlisted.url, apiKey: 'system-key' });
  expect(await keyUsedBy(author)).toBe('system-key');
  await add(admin, 'admin', { apiKey: 'tenant-key' });
  expect([await keyUsedBy(author), await keyUsedBy(root)]).toEqual(['tenant-key', 'system-key']);
  const own = await add(author, 'user', { apiKey: 'own-key' });
  expect([await keyUsedBy(author), await keyUsedBy(admin)]).toEqual(['own-key', 'tenant-key']);

  await ok(author.put('/api/user/models/default', { id: system.id }));
  expect(await keyUsedBy(author)).toBe('system-key');
  await ok(author.put('/api/user/models/default', { id: 'builtin' }));
  expect(await keyUsedBy(author)).toBe('builtin');
  await ok(author.put('/api/user/models/default', { id: own.id }));
  await ok(author.delete(`/api/user/models/${own.id}`));
  expect(await keyUsedBy(author)).toBe('tenant-key');
});

test("an inherited model shows no address and cannot be changed, and another's is not there", async () => {
  const shared = await add(admin, 'admin');
  const own = await add(author, 'user');
  expect(await ok(author.get('/api/user/models'))).toMatchObject([
    { id: shared.id, inherited: true, host: null, inUse: false },
    { id: own.id, inherited: false, host: allowed.url, inUse: true },
  ]);
  await author.patch(`/api/user/models/${shared.id}`, { name: 'Mine' }).expect(403);
  await admin.get(`/api/admin/models/${own.id}`).expect(404);
  await root.put('/api/user/models/default', { id: shared.id }).expect(404);
});

test('a key is stored encrypted, is never sent back, and does not follow a model to another host', async () => {
  const apiKey = 'a-key-in-plain-sight';
  const model = await add(root, 'super-admin', { apiKey });
  const path = `/api/super-admin/models/${model.id}`;
  expect(model.hasApiKey).toBe(true);
  allowed.script({ status: 400, error: `bad key ${apiKey}` });
  const seen = [
    model,
    await ok(root.get(path)),
    await ok(root.post(`${path}/check`)),
    await ok(root.get('/api/audit')),
    await hub.query('SELECT * FROM models'),
    hub.output,
  ];
  expect(JSON.stringify(seen)).not.toContain(apiKey);

  await ok(root.patch(path, { name: 'Renamed' }));
  expect(await keyUsedBy(author)).toBe(apiKey);
  expect(await ok(root.patch(path, { host: unlisted.url }))).toMatchObject({ hasApiKey: false });
  expect(await keyUsedBy(author)).toBe('ollama');
});

test('tenants and members reach only the hosts that the operator allows', async () => {
  const own = await add(author, 'user');
  unlisted.script('');
  for (const host of [unlisted.url, unlisted.url.replace('//', `//${new URL(allowed.url).host}@`)]) {
    await admin.post('/api/admin/models', { provider: 'ollama', host, model: 'writer' }).expect(400);
    await author.patch(`/api/user/models/${own.id}`, { host }).expect(400);
  }
  allowed.script({ status: 307, location: `${unlisted.url}/api/chat` });
  expect(await ok(author.post(`/api/user/models/${own.id}/check`))).toMatchObject({ ok: false });

  // As if the operator had since taken the host off the list.
  await hub.query('UPDATE models SET host = $1', [unlisted.url]);
  const { degraded } = await ok<{ degraded: string }>(
    author.post('/api/assist/title', { markdown: 'Text.' }),
  );
  expect(degraded).toContain('no longer allows');
  expect(unlisted.received).toEqual([]);
});

test('a check passes for a model that keeps to a schema', async () => {
  const { id } = await add(author, 'user', { provider: 'openai' });
  allowed.script('{"ready": true}');
  expect(await ok(author.post(`/api/user/models/${id}/check`))).toMatchObject({ ok: true });
});

test('the built-in chat has a rate limit too', async () => {
  for (let call = 0; call < BUILTIN_CALLS; call++)
    await author.post('/api/chat', { message: 'Why?' }).expect(200);
  await author.post('/api/chat', { message: 'Why?' }).expect(429).expect('Retry-After', /^\d+$/);
});

test("each night's batch takes the latest items that have no suggestions, with the tenant's model", async () => {
  await add(admin, 'admin');
  allowed.script(
    '{"title":"From the model","tags":["a"],"summary":"S.","outline":[{"level":2,"text":"H"}],"findings":[]}',
  );
  const collectionId = (await addCollection(admin)).id;
  const [older, newer] = [await addDraft(author, { collectionId }), await addDraft(author, { collectionId })];
  const stored = (id: string): Promise<object[]> => ok(author.get(`/api/items/${id}/suggestions`));
  expect(await hub.query("SELECT cron FROM pgboss.schedule WHERE name = 'assist-nightly'")).toEqual([
    { cron: '30 2 * * *' },
  ]);
  const night = (): Promise<unknown> =>
    hub.query("INSERT INTO pgboss.job (name, data) VALUES ('assist-nightly', '{}')");

  await night();
  await eventually(async () => (await stored(newer.id)).length === 5);
  expect(await stored(newer.id)).toContainEqual(
    expect.objectContaining({ title: 'From the model', provider: 'ollama' }),
  );
  expect(await stored(older.id)).toEqual([]);
  await night();
  await eventually(async () => (await stored(older.id)).length === 5);
});
