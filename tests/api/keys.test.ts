import { ROUTES } from '../../src/contracts';
import type { IssuedKey } from '../../src/contracts/keys';
import { LIMITS } from '../../src/contracts/limits';
import { addCollection, addMember, addPublished, Caller, ok, signIn, unique } from '../support/api';
import { sharedHub } from '../support/hub';
import { addTenant, inTenant, type TestTenant } from '../support/tenant';

let superAdmin: Caller, admin: Caller, author: Caller;
let tenant: TestTenant;

async function addKey(owner: Caller, fields: object = {}): Promise<IssuedKey & { caller: Caller }> {
  const issued = await ok<IssuedKey>(owner.post('/api/user/api-key', fields));
  return { ...issued, caller: new Caller(owner.url, { 'x-api-key': issued.key }) };
}

beforeAll(async () => {
  superAdmin = await signIn();
  tenant = await addTenant(superAdmin);
  admin = tenant.admin;
  author = await addMember(admin, 'author');
});

test('a key is shown once, and is in no list, audit entry or table afterwards', async () => {
  const { id, key, prefix } = await addKey(author, { name: 'Deploy bot' });
  const kept = JSON.stringify([
    await ok(author.get('/api/user/api-key')),
    await ok(admin.get('/api/admin/api-keys')),
    await ok(admin.get('/api/audit', { filter: `refId:${id}` })),
    await sharedHub().query('SELECT k::text FROM api_keys k WHERE id = $1', [id]),
  ]);
  expect(kept.match(/Deploy bot/g)).toHaveLength(4);
  expect(key.startsWith(prefix)).toBe(true);
  expect(kept).not.toContain(key.slice(prefix.length));
});

test('a key lists knowledge bases, writes a page, searches and streams a chat as its member', async () => {
  const word = unique();
  const collection = await addCollection(admin, { visibility: 'tenant' });
  const { id, caller, lastUsedAt } = await addKey(author);
  expect(lastUsedAt).toBeNull();

  expect(await ok(caller.get('/api/v1/knowledge-bases'))).toMatchObject([{ id: collection.id }]);
  const item = await addPublished(caller, admin, {
    collectionId: collection.id,
    markdown: `# Pumps\n\nPrime the ${word} first.`,
  });
  expect(item.ownerId).toBe(author.id);
  expect(await ok(caller.get('/api/v1/search', { q: word }))).toMatchObject({ hits: [{ id: item.id }] });
  const { text } = await caller.post('/api/v1/chat', { message: `Prime the ${word}?`, stream: true });
  expect(text).toMatch(/event: sources[^]*event: token[^]*event: done/);
  expect(text).toContain(item.id);

  expect(await ok(admin.get(`/api/items/${item.id}/audit`))).toContainEqual(
    expect.objectContaining({ by: author.id, via: 'key' }),
  );
  expect(await ok(author.get('/api/user/api-key'))).toContainEqual(
    expect.objectContaining({ id, lastUsedAt: expect.any(String) }),
  );
});

test('a key works as a bearer token, and beside the Basic credentials of a proxy', async () => {
  const { key } = await addKey(author);
  const ways: Record<string, string>[] = [
    { Authorization: `Bearer ${key}` },
    { Authorization: 'Basic YTpi', 'x-api-key': key },
  ];
  for (const headers of ways) {
    expect(await ok(new Caller(author.url, headers).get('/api/me'))).toMatchObject({ id: author.id });
  }
});

test('a read-only key can read and search, and is refused by every route that changes something', async () => {
  const { caller } = await addKey(admin, { readOnly: true });
  await ok(caller.get('/api/items'));
  await ok(caller.post('/api/search', { q: 'pumps' }));
  expect(await ok(caller.get('/api/search-history'))).toEqual([]);
  for (const { method, path, safe, capability } of ROUTES) {
    if (method === 'GET' || safe || capability === 'Service.Read') continue;
    const { body } = await caller.send(method, path.replace(/:\w+/g, 'x'));
    expect([method, path, body]).toMatchObject([method, path, { status: 403, code: 'read_only_key' }]);
  }
});

test('an unknown, revoked or expired key is a 401 that says which, even on a public route', async () => {
  const revoked = await addKey(author);
  await ok(author.delete(`/api/user/api-key/${revoked.id}`));
  const expired = await addKey(author, { expiresAt: '2099-01-31' });
  expect(expired.expiresAt).toBe('2099-01-31T23:59:59.999Z');
  await ok(expired.caller.get('/api/me'));
  await sharedHub().query(`UPDATE api_keys SET expires_at = now() - interval '1s' WHERE id = $1`, [
    expired.id,
  ]);

  const refusal = async (caller: Caller): Promise<unknown> => (await caller.get('/api/items')).body;
  expect(await refusal(new Caller(author.url, { 'x-api-key': 'guess' }))).toMatchObject({ status: 401 });
  expect(await refusal(revoked.caller)).toMatchObject({
    status: 401,
    detail: expect.stringContaining('revoked'),
  });
  expect(await refusal(expired.caller)).toMatchObject({
    status: 401,
    detail: expect.stringContaining('expired'),
  });
});

test("a key follows its member's role and block from the next call on", async () => {
  const member = await addMember(admin, 'moderator');
  const { caller } = await addKey(member);
  await ok(caller.get('/api/audit'));
  await ok(admin.patch(`/api/admin/members/${member.id}`, { role: 'reader' }));
  expect((await caller.get('/api/audit')).status).toBe(403);
  await ok(admin.patch(`/api/admin/members/${member.id}`, { blocked: true }));
  expect((await caller.get('/api/me')).status).toBe(401);
});

test('a key cannot make another key or open a session', async () => {
  const { caller } = await addKey(author);
  for (const path of ['/api/user/api-key', '/api/session', '/api/session/panel']) {
    expect([path, (await caller.post(path)).status]).toEqual([path, 403]);
  }
  expect((await caller.get('/api/session')).status).toBe(403);
});

test("a member cannot revoke another's key; the tenant's admin can", async () => {
  const { id, caller } = await addKey(author);
  expect((await admin.delete(`/api/user/api-key/${id}`)).status).toBe(404);
  await ok(admin.delete(`/api/admin/api-keys/${id}`));
  expect((await caller.get('/api/me')).status).toBe(401);
});

test('a super admin who makes a key while visiting a tenant leaves it out of that tenant', async () => {
  const { id, caller } = await addKey(inTenant(superAdmin, tenant.slug));
  expect(await ok(caller.get('/api/me'))).toMatchObject({ tenant: { slug: 'default' } });
  expect((await admin.delete(`/api/admin/api-keys/${id}`)).status).toBe(404);
});

test.each([
  [{ expiresAt: '2020-01-01' }, /expiresAt: Is in the past/],
  [{ expiresAt: 'next week' }, /expiresAt: Use a time/],
  [{ readonly: true }, /readonly/],
])('%j makes no key, and the answer names the fault', async (fields, fault) => {
  expect((await author.post('/api/user/api-key', fields)).body).toMatchObject({
    status: 400,
    detail: expect.stringMatching(fault),
  });
});

test('keys asked for all at once stop at the limit', async () => {
  const member = await addMember(admin, 'reader');
  const answers = await Promise.all(
    Array.from({ length: LIMITS.keysPerMember + 3 }, () => member.post('/api/user/api-key')),
  );
  expect(answers.filter(({ status }) => status !== 201).map(({ status }) => status)).toEqual([409, 409, 409]);
});
