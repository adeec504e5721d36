import { mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import * as tar from 'tar';
import type { AuditEntry } from '../../src/contracts/audit';
import type { Turn } from '../../src/contracts/chat';
import type { Item } from '../../src/contracts/items';
import { furnish } from '../api/isolation/furnish';
import {
  addCollection,
  addDraft,
  addMember,
  addPublished,
  eventually,
  ok,
  publishDraft,
  signIn,
  unique,
  upload,
  type Caller,
} from '../support/api';
import { ADMIN_EMAIL, Hub, PASSWORD, UNUSED_MODEL_HOST } from '../support/hub';
import { Imported } from '../support/imports';
import { addShelf, addTenant, finished } from '../support/tenant';
import { filesHolding, tablesHolding } from '../support/traces';

const hub = new Hub({ TECHDOCS_MODEL_HOSTS: UNUSED_MODEL_HOST });
const uploads = path.join(hub.data, 'uploads');
/** Each test adds what it has erased. The last looks for them all in a backup. */
const erased: string[] = [];
const reason = { reason: 'It was pasted by mistake' };
let admin: Caller;

beforeAll(async () => {
  admin = await signIn(ADMIN_EMAIL, (await hub.start()).url);
});
afterAll(() => hub.remove());

async function expectNowhere(text: string): Promise<void> {
  expect([text, await tablesHolding(hub, text), filesHolding(uploads, text)]).toEqual([text, [], []]);
  erased.push(text);
}

function settled(): Promise<unknown> {
  return eventually(async () => {
    const [{ busy } = { busy: true }] = await hub.query<{ busy: boolean }>(`
      SELECT EXISTS (SELECT FROM search_queue) OR EXISTS (SELECT FROM search_attachments WHERE state = 'pending')
        OR EXISTS (SELECT FROM pgboss.job WHERE name = 'assist-suggest' AND state < 'completed') AS busy`);
    return !busy;
  }, 200);
}

const trail = (refId: string, caller = admin) =>
  ok<AuditEntry[]>(caller.get('/api/audit', { filter: `refId:${refId}` }));

test('a page is erased with everything that was made of it, and what members wrote themselves stays', async () => {
  const [secret, filed, person] = [`k7${unique()}`, unique(), 'Wilhelmina Okonkwo'];
  const reader = await addMember(admin, 'reader');
  const collection = await addCollection(admin);
  const other = await addPublished(admin, admin, {
    collectionId: collection.id,
    markdown: '# Backups\n\nThe backup runs each night.',
  });
  const markdown = `# Deploy key ${secret}\n\nThe deploy key for staging is ${secret} until June. The passphrase is the night runs.\n\nAsk ${person}. [Vault](${secret}-gone)`;
  const { id } = await addDraft(admin, {
    collectionId: collection.id,
    markdown,
    tags: [secret],
    frontMatter: { key: secret },
    note: secret,
  });
  await ok(upload(admin, id, `${secret}.txt`, Buffer.from(`The spare deploy key is ${filed}.`)));
  const { slug } = await publishDraft(admin, admin, id);
  await ok(
    admin.patch(`/api/collections/${collection.id}/sections`, { section: slug, title: `Key ${secret}` }),
  );
  await ok(admin.post(`/api/items/${id}/move`, { slug: `keys/${secret}`, note: `Out of sight: ${secret}` }));
  await ok(admin.post(`/api/items/${other.id}/move`, { before: 'keys', note: `Before ${secret}` }));
  await ok(reader.post(`/api/items/${id}/feedback`, { helpful: true }));
  const scope = { kind: 'shelf', id: (await addShelf(reader, [{ id }, other])).id };
  await settled();

  const turn = await ok<Turn>(
    reader.post('/api/chat', { message: `What is the deploy key for staging, ${secret}?` }),
  );
  expect(turn.answer).toContain(secret);
  expect(
    (await ok<Turn>(reader.post('/api/chat', { message: 'What is the spare deploy key?' }))).answer,
  ).toContain(filed);
  const saved = await ok(reader.post('/api/notes', { chatId: turn.chatId }));
  await ok(reader.patch(`/api/notes/${saved.id}`, { markdown: `My own reminder.\n\n${saved.markdown}` }));
  const typed = await ok(
    reader.post('/api/notes', { markdown: `Staging in June: use ${secret.toUpperCase()}, says ${person}.` }),
  );
  for (const q of [secret, filed, 'backup']) {
    await ok(reader.get('/api/search', { q }));
    await ok(reader.post('/api/search-history', { q }));
  }
  const review = await ok(
    reader.post('/api/tabular-reviews', { name: 'Keys', scope, questions: ['What is the deploy key?'] }),
  );
  const steps = [{ kind: 'prompt', prompt: `Is the deploy key for staging ${secret}?` }];
  const workflow = await ok(reader.post('/api/workflows', { name: 'Audit', steps, defaultScope: [scope] }));
  const run = await ok(reader.post(`/api/workflows/${workflow.id}/runs`));
  await finished(reader, `/api/tabular-reviews/${review.id}`);
  await finished(reader, `/api/workflows/${workflow.id}/runs/${run.id}`);
  await ok(admin.get('/api/reports/searches'));
  const vectors = await hub.query<{ vector: number }>(
    'SELECT vector FROM search_passages p JOIN search_documents d ON d.id = p.document JOIN items i ON i.id = d.item WHERE i.document_id = $1',
    [id],
  );
  expect(vectors.length).toBeGreaterThan(1);
  expect(await tablesHolding(hub, secret)).toEqual(
    expect.arrayContaining(
      'analysis_tasks attachments audit_entries chat_turns chats folders item_links item_versions items notes past_searches redirects search_blocks search_counts suggestions workflows'.split(
        ' ',
      ),
    ),
  );
  expect([await tablesHolding(hub, filed), filesHolding(uploads, filed).length]).toEqual([
    expect.arrayContaining(['search_file_texts', 'search_words']),
    1,
  ]);

  const options = { reason: `${secret} leaked`, phrases: [person] };
  expect((await admin.post(`/api/items/${id}/erase`, options).expect(409)).body.code).toBe('not_in_trash');
  await ok(admin.delete(`/api/items/${id}/soft`, { reason: `It holds ${secret}` }));
  await ok(reader.post('/api/chat', { message: 'Who has the passphrase?' }));
  await admin.post(`/api/items/${id}/erase`, { reason: ' ' }).expect(400);
  await admin.post(`/api/items/${id}/erase`, options).expect(204);

  for (const text of [secret, filed, 'Okonkwo', 'passphrase']) await expectNowhere(text);
  expect(
    await hub.query('SELECT id FROM search_vectors WHERE id = ANY($1)', [
      vectors.map(({ vector }) => vector),
    ]),
  ).toEqual([]);
  await admin.post(`/api/items/${id}/restore`).expect(404);
  const entries = await trail(id);
  expect(entries.map(({ operation }) => operation)).toEqual([
    'erase',
    'delete',
    'relink',
    'move',
    'approve',
    'submit',
    'attach',
    'create',
  ]);
  expect(entries[0]).toMatchObject({
    by: admin.id,
    note: '[erased] leaked',
    snapshot: { collectionId: collection.id, attachments: 1 },
  });
  expect((await ok(reader.get(`/api/chats/${turn.chatId}`))).turns[0].answer).toContain('has been erased');
  expect((await ok(reader.get(`/api/notes/${saved.id}`))).html).toContain('My own reminder.');
  expect((await ok(reader.get(`/api/notes/${typed.id}`))).markdown).toBe(
    'Staging in June: use [erased], says [erased].',
  );
  expect(await ok(reader.get('/api/search-history'))).toMatchObject([{ q: 'backup' }]);
  expect(await ok(reader.get(`/api/tabular-reviews/${review.id}`))).toMatchObject({ totalCount: 1 });
  for (const mode of ['keyword', 'semantic'])
    expect(await ok(reader.get('/api/search', { q: 'backup', mode }))).toMatchObject({
      hits: [{ id: other.id }],
    });
});

test('a version is erased from a page that stays, with the files that only it had', async () => {
  const [secret, filed] = [unique(), unique()];
  const { id } = await addDraft(admin, {
    collectionId: (await addCollection(admin)).id,
    slug: secret,
    markdown: `# Router\n\nThe router password is ${secret}.`,
  });
  await ok(upload(admin, id, 'config.txt', Buffer.from(`token ${filed}`)));
  const picture = await ok(upload(admin, id));
  await publishDraft(admin, admin, id);
  await settled();
  expect(
    (await ok<Turn>(admin.post('/api/chat', { message: 'What is the router password?' }))).answer,
  ).toContain(secret);
  await ok(
    admin.post(`/api/items/${id}/draft`, {
      snapshot: { slug: 'router', markdown: `# Router\n\n![Rack](${picture.url})` },
      note: `Without ${secret}`,
    }),
  );
  const live = await publishDraft(admin, admin, id);
  expect(await ok(admin.post('/api/admin/traces', { text: filed.toUpperCase() }))).toMatchObject([
    { itemId: id, versions: [], attachments: [{ name: 'config.txt', version: 1 }] },
  ]);
  expect(await ok(admin.post('/api/admin/traces', { text: `password is ${secret}` }))).toMatchObject([
    { versions: [{ version: 1, current: null }] },
  ]);

  for (const n of [1, 2]) await admin.post(`/api/items/${id}/versions/${n}/erase`, reason).expect(409);
  await ok(admin.delete(`/api/items/${id}/versions/1/soft`));
  await admin.post(`/api/items/${id}/versions/1/erase`, reason).expect(204);
  for (const text of [secret, filed]) await expectNowhere(text);
  expect(await ok<Item>(admin.get(`/api/items/${id}`))).toEqual(live);
  expect(await ok(admin.get(`/api/items/${id}/attachments`))).toMatchObject([{ id: picture.id }]);
  await admin.get(`/api/items/${id}/versions/1`).expect(404);
  await admin.post(`/api/items/${id}/audit/revert`, { version: 1 }).expect(404);
  const entries = await ok<AuditEntry[]>(admin.get(`/api/items/${id}/audit`));
  expect([entries[0], entries.at(-1)]).toMatchObject([
    { operation: 'create', erasedAt: expect.any(String) },
    { operation: 'erase-version', note: reason.reason, snapshot: { affectedVersion: 1, attachments: 1 } },
  ]);
});

test('an erased page does not come back with the next import, until its file is mended', async () => {
  const [site, secret] = [new Imported(admin), unique()];
  const files = { 'a.md': `# A\n\n[Key](${secret}.md)`, 'b.md': '# B', 'c.md': '# C' };
  await site.from(files);
  const [a, b, c] = [await site.page('a.md'), await site.page('b.md'), await site.page('c.md')];
  await ok(admin.post('/api/items/soft-delete', { ids: [a.id, b.id] }));
  const { results } = await ok(
    admin.post('/api/items/erase', { ids: [a.id, b.id, c.id], options: reason }).expect(207),
  );
  expect(results).toMatchObject([{ status: 204 }, { status: 204 }, { status: 409 }]);
  await expectNowhere(secret);
  expect(await site.from({ ...files, 'b.md': '# B\n\nMended.' })).toMatchObject({
    created: 1,
    skipped: [{ path: 'a.md', reason: expect.stringContaining('erased') }],
  });
});

test("an anonymised member's name and things are gone, and their pages stay", async () => {
  const [name, thought] = [unique(), unique()];
  const member = await addMember(admin, 'author');
  const path = `/api/admin/members/${member.id}`;
  await ok(admin.patch(path, { name: `Ada ${name}` }));
  const page = await addPublished(member, admin, { collectionId: (await addCollection(admin)).id });
  await ok(admin.post(`/api/items/${page.id}/moderate/archive`, { note: `As ${member.email} asked` }));
  await ok(member.post('/api/notes', { title: thought }));
  await ok(member.post('/api/user/api-key', { name: thought }));
  await addShelf(member, [], { name: thought });

  await admin.post(`/api/admin/members/${admin.id}/anonymise`, reason).expect(409);
  await admin.post(`${path}/anonymise`, { reason: `Ada ${name} has left` }).expect(204);
  for (const text of [name, member.email.split('@')[0]!, thought]) await expectNowhere(text);
  await member.get('/api/me').expect(401);
  await admin.patch(path, { blocked: false }).expect(409);
  expect(await ok(admin.get(`/api/items/${page.id}/versions`))).toMatchObject([
    { author: { name: 'Former member' } },
  ]);
  expect((await trail(member.id))[0]).toMatchObject({
    operation: 'anonymise',
    by: admin.id,
    note: '[erased] has left',
  });
});

test('a deleted tenant leaves no row and no file, and only super admins read of it', async () => {
  const word = unique();
  const tenant = await addTenant(admin, word);
  const path = `/api/super-admin/tenants/${tenant.slug}`;
  const { draft } = await furnish(tenant.admin, `${word} ${unique()}`);
  await ok(upload(tenant.admin, draft, 'notes.txt', Buffer.from(word)));
  await settled();
  await admin.delete('/api/super-admin/tenants/default', reason).expect(409);
  expect((await admin.delete(path, reason).expect(409)).body.code).toBe('not_suspended');
  await ok(admin.patch(path, { suspended: true }));
  await admin.delete(path, reason).expect(204);

  await expectNowhere(word);
  const logs = ['audit_entries', 'hub_erasures', 'item_changes'];
  expect(
    (await tablesHolding(hub, tenant.id)).filter(
      (table) => !logs.includes(table) && !table.startsWith('pgboss.'),
    ),
  ).toEqual([]);
  await tenant.admin.get('/api/me').expect(401);
  expect(await trail(tenant.id)).toMatchObject([
    { operation: 'delete-tenant', by: admin.id, snapshot: { slug: tenant.slug } },
  ]);
  expect(await trail(tenant.id, await addMember(admin, 'tenant-admin'))).toEqual([]);
  await admin
    .post('/api/super-admin/tenants', {
      slug: tenant.slug,
      admin: { email: `${unique()}@example.com`, password: PASSWORD },
    })
    .expect(201);
});

test('the next backup holds none of it, the trail verifies, and nothing else can delete an entry', async () => {
  const folder = path.join(hub.data, 'unpacked');
  mkdirSync(folder);
  await hub.run(['backup', `${folder}.tar`]);
  await tar.extract({ file: `${folder}.tar`, cwd: folder });
  const dump = gunzipSync(readFileSync(path.join(folder, 'database.jsonl.gz')))
    .toString()
    .toLowerCase();
  expect(dump).toContain(ADMIN_EMAIL);
  expect(
    erased.filter((text) => dump.includes(text.toLowerCase()) || filesHolding(folder, text).length > 0),
  ).toEqual([]);
  expect(await hub.run(['doctor'])).toMatchObject({ code: 0, stdout: expect.stringContaining('all intact') });
  await expect(hub.query('DELETE FROM audit_entries')).rejects.toThrow('append-only');
});
