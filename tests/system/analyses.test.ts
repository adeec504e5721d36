import type { ReviewRow, TabularReview } from '../../src/contracts/analyses';
import { LIMITS } from '../../src/contracts/limits';
import { addCollection, addMember, type Caller, eventually, ok, signIn } from '../support/api';
import { ADMIN_EMAIL, Hub } from '../support/hub';
import { ModelServer } from '../support/model-server';
import { finished, importPages } from '../support/tenant';

const ANSWER = 'The backup runs every night [1].';

let server: ModelServer, hub: Hub, admin: Caller;

function pages(count: number): Record<string, string> {
  return Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`${n}.md`, `# Service ${n}\n\nThe backup runs every night.`]),
  );
}

function newReview(collection: string): object {
  return {
    name: 'Audit',
    visibility: 'tenant',
    scope: { kind: 'collection', id: collection },
    questions: ['When does the backup run?'],
  };
}

/** Starts a review of three pages, and returns once the model has been asked for its second cell. */
async function halfDone(owner: Caller): Promise<string> {
  const before = server.chats.length;
  const { id } = await ok<TabularReview>(owner.post('/api/tabular-reviews', newReview('runbooks')));
  await eventually(() => Promise.resolve(server.chats.length === before + 2));
  return `/api/tabular-reviews/${id}`;
}

async function cells(path: string): Promise<unknown[]> {
  await finished(admin, path);
  return (await ok<ReviewRow[]>(admin.get(`${path}/rows`))).flatMap((row) => row.cells);
}

beforeAll(async () => {
  server = await ModelServer.start();
  hub = await new Hub({
    OLLAMA_HOST: server.url,
    TECHDOCS_CHAT_MODEL: 'writer',
    TECHDOCS_MODEL_RETRIES: '0',
    TECHDOCS_ASSIST_ON_CREATE: 'false',
    TECHDOCS_EMBEDDING_MODEL: 'off',
  }).start();
  admin = await signIn(ADMIN_EMAIL, hub.url);
  await importPages(admin, 'runbooks', pages(3));
});

afterAll(async () => {
  await hub.remove();
  await server.stop();
});

test('a review carries on after the hub is killed, and asks again only for the cell that was cut off', async () => {
  const before = server.chats.length;
  server.script(ANSWER, { say: 'Every', then: 'hang' }, ANSWER);
  const path = await halfDone(admin);
  expect(await ok(admin.get(path))).toMatchObject({ status: 'running', progress: { done: 1, total: 3 } });
  await hub.stop('SIGKILL');
  await hub.start();
  expect(await cells(path)).toMatchObject(Array(3).fill({ provider: 'ollama', answer: ANSWER }));
  expect(server.chats.length - before).toBe(4);
});

test('no further page reaches the model once the owner is blocked', async () => {
  const owner = await addMember(admin, 'reader');
  let release = (): void => undefined;
  server.script(ANSWER, { say: ANSWER, after: new Promise<void>((resolve) => (release = resolve)) });
  const path = await halfDone(owner);
  await ok(admin.patch(`/api/admin/members/${owner.id}`, { blocked: true }));
  release();
  expect(await cells(path)).toMatchObject([
    { status: 'done' },
    { status: 'done' },
    { status: 'failed', answer: 'This account is blocked.' },
  ]);
});

test('a cell falls back to quotes when the model fails, and a refresh asks for that cell alone', async () => {
  server.script(ANSWER, { status: 500 }, ANSWER);
  const { id } = await ok<TabularReview>(admin.post('/api/tabular-reviews', newReview('runbooks')));
  const path = `/api/tabular-reviews/${id}`;
  expect((await cells(path))[1]).toMatchObject({
    provider: 'builtin',
    found: true,
    degraded: expect.stringContaining('failed'),
  });
  const before = server.chats.length;
  await ok(admin.post(`${path}/refresh`));
  expect(await cells(path)).toMatchObject(Array(3).fill({ provider: 'ollama' }));
  expect(server.chats.length - before).toBe(1);
});

test("a question that shares no word with a page still reaches the model, with that page's text alone", async () => {
  server.script(ANSWER);
  const body = { ...newReview('runbooks'), questions: ['Summarise briefly'] };
  const { id } = await ok<TabularReview>(admin.post('/api/tabular-reviews', body));
  const cited = { answer: ANSWER, citations: [{ quote: 'The backup runs every night.' }] };
  expect(await cells(`/api/tabular-reviews/${id}`)).toMatchObject([cited, cited, cited]);
  expect(new Set(JSON.stringify(server.chats.at(-1)?.body).match(/Service \d/g))).toEqual(
    new Set(['Service 2']),
  );
});

test('a scope past the limit is refused with the limit named, and leaves no review', async () => {
  const { id } = await addCollection(admin);
  await importPages(admin, id, pages(LIMITS.analysedItems + 1));
  const before = await ok(admin.get('/api/tabular-reviews'));
  expect((await admin.post('/api/tabular-reviews', newReview(id))).body).toMatchObject({
    status: 400,
    detail: expect.stringContaining('1000 items'),
  });
  expect(await ok(admin.get('/api/tabular-reviews'))).toEqual(before);
});
