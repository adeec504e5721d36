import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { addCollection, addDraft, eventually, ok, signIn, type Caller } from '../support/api';
import { ADMIN_EMAIL, freePort, Hub } from '../support/hub';
import { startLongImport } from '../support/long-import';
import { halfWritten, Writers } from '../support/writers';

const hub = new Hub({ TECHDOCS_EMBEDDING_MODEL: 'off' });
let admin: Caller;
let collectionId: string;

beforeAll(async () => {
  admin = await signIn(ADMIN_EMAIL, (await hub.start()).url);
  collectionId = (await addCollection(admin)).id;
});

afterAll(() => hub.remove());

function childrenOf(pid: number | undefined): string[] {
  const lines = execFileSync('ps', ['-A', '-o', 'ppid=,comm='], { encoding: 'utf8' }).split('\n');
  return lines.filter((line) => Number.parseInt(line) === pid);
}

test('a taken port, a data folder in use and a bad setting each stop the start with one line', async () => {
  const line = (words: string): object => ({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(new RegExp(`^techdocs: .*${words}.*\n$`)),
  });
  expect(await hub.run(['start'])).toEqual(line('already in use'));
  expect(await hub.run(['start'], { PORT: String(await freePort()) })).toEqual(line('in use by another hub'));
  expect(await hub.run(['start'], { TECHDOCS_DB_POOL: 'many' })).toEqual(line('TECHDOCS_DB_POOL'));
});

test('kill -9 amid saves, approvals and an import loses nothing acknowledged, and the queue resumes', async () => {
  const scheduled = await addDraft(admin, { collectionId });
  await ok(admin.post(`/api/items/${scheduled.id}/draft/submit`));
  const writers = new Writers(admin, collectionId);
  await writers.approveMore(5);
  const running = await startLongImport(admin);
  await ok(
    admin.post(`/api/items/${scheduled.id}/moderate/approve`, {
      publishAt: new Date(Date.now() + 3000).toISOString(),
    }),
  );
  expect(await running.status()).toBe('running');
  expect(childrenOf(hub.process?.pid)).toEqual([]);

  await hub.stop('SIGKILL');
  await writers.stop();
  await hub.start();

  await writers.expectAllKept();
  expect(await halfWritten(hub)).toEqual([]);
  await running.expectFinished(admin);
  await eventually(async () => (await admin.get(`/api/items/${scheduled.id}`)).ok);
});

test('SIGTERM lets a request in flight finish, takes no new one, and leaves nothing behind', async () => {
  const body = JSON.stringify({ collectionId, markdown: '# Last in' });
  const headers = {
    ...admin.headers,
    'Content-Type': 'application/json',
    'Content-Length': body.length,
    Expect: '100-continue',
  };
  const request = http.request(`${hub.url}/api/items`, { method: 'POST', headers });
  await once(request, 'continue');

  const stopped = hub.stop('SIGTERM');
  await eventually(() =>
    admin.get('/healthz').then(
      () => false,
      () => true,
    ),
  );
  const [response] = (await once(request.end(body), 'response')) as [http.IncomingMessage];
  expect(response.statusCode).toBe(201);
  expect(JSON.parse(await text(response))).toMatchObject({ title: 'Last in' });
  expect(await stopped).toBe(0);
  expect(readdirSync(path.join(hub.data, 'run'))).toEqual([]);
});

test('two commands can share the data of a stopped hub', async () => {
  const runs = await Promise.all(
    ['a', 'b'].map((name) => hub.run(['member', 'add', `${name}@example.com`, '--role', 'reader'])),
  );
  expect(runs).toMatchObject([{ code: 0 }, { code: 0 }]);
});

test('on a full disk a write is refused with the cause, while reading and signing in go on', async () => {
  hub.settings.TECHDOCS_MIN_FREE_MB = String(2 ** 40);
  await hub.start();
  const refused = await admin.post('/api/items', { collectionId, markdown: '# No room' }).expect(507);
  expect(refused.body).toMatchObject({
    code: 'disk_full',
    detail: expect.stringContaining('nothing was saved'),
  });
  expect(await ok(admin.get('/api/items', { set: 'moderation.draft', filter: 'title:"No room"' }))).toEqual(
    [],
  );
  await (await signIn(ADMIN_EMAIL, hub.url)).post('/api/session').expect(200);
  expect((await hub.run(['backup', path.join(hub.data, 'hub.tar')])).stderr).toContain('MB free');
  expect(await hub.run(['doctor'])).toMatchObject({ code: 1, stdout: expect.stringMatching(/^fail +disk/m) });
});
