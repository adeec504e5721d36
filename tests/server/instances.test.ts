import pg from 'pg';
import type { Test } from 'supertest';
import type { AuditEntry } from '../../src/contracts/audit';
import {
  addCollection,
  addDraft,
  addMember,
  addPublished,
  Caller,
  eventually,
  ok,
  PNG,
  readThrice,
  signIn,
  unique,
  upload,
} from '../support/api';
import { ADMIN_EMAIL, Hub } from '../support/hub';
import { search } from '../support/library';
import { startLongImport } from '../support/long-import';
import { halfWritten } from '../support/writers';
import { serverHub } from './server-hub';

const SEARCHES = 20;

let one: Hub;
let two: Hub;
let admin: Caller;
let collectionId: string;

const viaTwo = (caller?: Caller): Caller => new Caller(two.url, caller?.headers);

beforeAll(async () => {
  one = await serverHub();
  Object.assign(one.settings, { TECHDOCS_PROXY_HOPS: '1', TECHDOCS_SEARCHES_PER_MINUTE: String(SEARCHES) });
  two = new Hub(one.settings);
  await Promise.all([one.start(), two.start()]);
  admin = await signIn(ADMIN_EMAIL, one.url);
  collectionId = (await addCollection(admin)).id;
});

afterAll(async () => {
  await two.stop();
  await one.remove();
});

test('two processes that start at once on an empty database make one admin, and share its token', async () => {
  expect((one.output + two.output).match(/First sign-in/g)).toHaveLength(1);
  expect(await ok(viaTwo(admin).get('/api/admin/members'))).toMatchObject([{ email: ADMIN_EMAIL }]);
});

test('a page and its attachment, withdrawn by one process, are gone from the other at once', async () => {
  const word = unique();
  const { id } = await addDraft(admin, { collectionId, markdown: `# ${word}` });
  const { url } = await ok<{ url: string }>(upload(admin, id));
  await ok(admin.post(`/api/items/${id}/draft/submit`));
  await ok(admin.post(`/api/items/${id}/moderate/approve`));
  const seen = async (): Promise<unknown[]> => [
    (await readThrice(viaTwo(), id)).status,
    (await viaTwo().get(url)).status,
    (await ok<{ total: number }>(viaTwo().get('/api/search', { q: word, mode: 'keyword' }))).total,
  ];
  expect(await ok(viaTwo().get(url))).toEqual(PNG);
  expect(await seen()).toEqual([200, 200, 1]);

  await ok(admin.patch(`/api/collections/${collectionId}`, { visibility: 'restricted' }));
  expect(await seen()).toEqual([404, 404, 0]);
  await ok(admin.patch(`/api/collections/${collectionId}`, { visibility: 'public' }));
  expect(await seen()).toEqual([200, 200, 1]);
  await ok(admin.delete(`/api/items/${id}/soft`));
  expect(await seen()).toEqual([404, 404, 0]);
});

test('a grant, a group or a synonym, withdrawn by one process, counts no more in the other', async () => {
  const [member, word, synonym] = [await addMember(admin, 'reader'), unique(), unique()];
  const group = await ok<{ id: string }>(
    admin.post('/api/admin/groups', { name: word, memberIds: [member.id] }),
  );
  const hidden = await addCollection(admin, { visibility: 'restricted' });
  const { id } = await addPublished(admin, admin, { collectionId: hidden.id, markdown: word, tags: [word] });
  const seen = async (q = word): Promise<unknown[]> => {
    const { total, facets } = await search(viaTwo(member), q, { mode: 'keyword' });
    return [(await readThrice(viaTwo(member), id)).status, total, facets.tags.length];
  };
  const grant = (grants: object) =>
    ok(admin.put(`/api/collections/${hidden.id}/members`, { memberIds: [], groupIds: [], ...grants }));
  await grant({ memberIds: [member.id] });
  expect(await seen()).toEqual([200, 1, 1]);
  await grant({});
  expect(await seen()).toEqual([404, 0, 0]);
  await grant({ groupIds: [group.id] });
  await ok(admin.put('/api/admin/synonyms', { groups: [[word, synonym]] }));
  expect(await seen(synonym)).toEqual([200, 1, 1]);
  await ok(admin.put('/api/admin/synonyms', { groups: [] }));
  expect(await seen(synonym)).toEqual([200, 0, 0]);
  await ok(admin.patch(`/api/admin/groups/${group.id}`, { memberIds: [] }));
  expect(await seen()).toEqual([404, 0, 0]);
});

test('a change is noticed though one that began after it has committed first', async () => {
  const word = unique();
  const { id } = await addPublished(admin, admin, { collectionId, markdown: word });
  const seen = async (): Promise<number[]> => [
    (await viaTwo().get(`/api/items/${id}`)).status,
    (await search(viaTwo(), word, { mode: 'keyword' })).total,
  ];
  await one.withConnection(async (slow) => {
    await slow.query('BEGIN');
    await slow.query('UPDATE items SET deleted_at = now() WHERE document_id = $1', [id]);
    await addPublished(admin, admin, { collectionId });
    expect([await seen(), await seen()]).toEqual(Array(2).fill([200, 1]));
    await slow.query('COMMIT');
  });
  expect(await seen()).toEqual([404, 0]);
});

test('a role, a key or an account, withdrawn by one process, is gone from the other at once', async () => {
  const member = await addMember(admin, 'moderator');
  const { id, key } = await ok<{ id: string; key: string }>(member.post('/api/user/api-key', { name: 'ci' }));
  const program = new Caller(two.url, { 'x-api-key': key });
  await program.get('/api/audit').expect(200);
  await viaTwo(member).get('/api/audit').expect(200);

  await ok(admin.patch(`/api/admin/members/${member.id}`, { role: 'reader' }));
  await viaTwo(member).get('/api/audit').expect(403);
  await ok(member.delete(`/api/user/api-key/${id}`));
  await program.get('/api/me').expect(401);
  await ok(admin.patch(`/api/admin/members/${member.id}`, { blocked: true }));
  await viaTwo(member).get('/api/me').expect(401);
});

test('of saves on the same version, sent to both processes, exactly one wins', async () => {
  const { id, version } = await addDraft(admin, { collectionId });
  const saves = [admin, viaTwo(admin), admin, viaTwo(admin)].map((caller) =>
    caller.patch(`/api/items/${id}/draft`, { version, snapshot: { markdown: unique() } }),
  );
  expect((await Promise.all(saves)).map(({ status }) => status).sort()).toEqual([200, 409, 409, 409]);
});

describe('a rate limit', () => {
  const from = (address: string, hub: Hub): Caller => new Caller(hub.url, { 'X-Forwarded-For': address });
  const guess = (caller: Caller): Test =>
    caller.post('/api/auth/local', { identifier: ADMIN_EMAIL, password: 'wrong' });
  const search = (caller: Caller): Test => caller.get('/api/search', { q: 'x', mode: 'keyword' });

  test('on sign-ins holds exactly, for guesses sent to both processes at once, until its time is over', async () => {
    const guesses = Array.from({ length: 16 }, (_, index) => guess(from('192.0.2.1', index % 2 ? one : two)));
    expect((await Promise.all(guesses)).filter(({ status }) => status !== 429)).toHaveLength(10);
    await guess(from('192.0.2.1', one)).expect(429).expect('Retry-After', /^\d+$/);
    await guess(from('192.0.2.2', one)).expect(400);
    await one.query('UPDATE hub_rate_limits SET ends_at = now()');
    await guess(from('192.0.2.1', two)).expect(400);
  });

  test('on searches reaches the other process, and no search waits for it', async () => {
    const counted = async (least: number): Promise<boolean> =>
      (await one.query('SELECT FROM hub_rate_limits WHERE used >= $1', [least])).length > 0;
    const holder = new pg.Client(one.settings.DATABASE_URL);
    await holder.connect();
    await holder.query('BEGIN; LOCK hub_rate_limits');
    for (let left = SEARCHES; left > 0; left -= 1) await search(from('192.0.2.3', one)).expect(200);
    await holder.end();
    await eventually(() => counted(SEARCHES));
    // Stands for a minute that no slow machine sees end.
    await one.query("UPDATE hub_rate_limits SET ends_at = now() + interval '1 hour' WHERE used >= $1", [
      SEARCHES,
    ]);
    let served = 0;
    await eventually(async () => {
      if ((await search(from('192.0.2.3', two))).status === 429) return true;
      served += 1;
      await eventually(() => counted(SEARCHES + served));
    });
    expect(served).toBeLessThan(SEARCHES);
    await search(from('192.0.2.4', two)).expect(200);
  });
});

test('each scheduled publication happens once, and each job runs once', async () => {
  const runs = async (): Promise<number> => {
    const texts = await Promise.all(
      [admin, viaTwo(admin)].map(async (caller) => (await caller.get('/metrics')).text),
    );
    return [...texts.join('').matchAll(/job_runs_total\{queue="publish-due".*\} (\d+)/g)].reduce(
      (sum, [, count]) => sum + Number(count),
      0,
    );
  };
  const drafts = await Promise.all(Array.from({ length: 8 }, () => addDraft(admin, { collectionId })));
  for (const { id } of drafts) await ok(admin.post(`/api/items/${id}/draft/submit`));
  const publishAt = new Date(Date.now() + 3000).toISOString();
  await Promise.all(
    drafts.map(({ id }, index) =>
      ok((index % 2 ? admin : viaTwo(admin)).post(`/api/items/${id}/moderate/approve`, { publishAt })),
    ),
  );

  await eventually(async () => {
    const states = await one.query<{ state: string }>(
      `SELECT state FROM pgboss.job WHERE name = 'publish-due'`,
    );
    return (
      states.length >= drafts.length &&
      states.every(({ state }) => state === 'completed') &&
      (await runs()) === states.length
    );
  });
  for (const { id } of drafts) {
    const trail = await ok<AuditEntry[]>(admin.get(`/api/items/${id}/audit`));
    expect(trail.filter(({ via }) => via === 'schedule')).toHaveLength(1);
  }
});

test('an import whose process is killed is finished by another', async () => {
  await two.stop();
  const running = await startLongImport(admin);
  expect(await running.status()).toBe('running');
  await one.stop('SIGKILL');
  await two.start();
  // Stands for the minute of silence after which a job counts as dead.
  await two.query(`
    UPDATE pgboss.job SET started_on = now() - interval '61s', output = jsonb_build_object('aliveAt', now() - interval '61s')
    WHERE state = 'active' AND retry_count = 0`);
  await running.expectFinished(viaTwo(admin));
  expect(await halfWritten(two)).toEqual([]);
});
