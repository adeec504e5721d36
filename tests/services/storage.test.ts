import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { AwsClient } from 'aws4fetch';
import type { Attachment } from '../../src/contracts/attachments';
import {
  addCollection,
  addDraft,
  Caller,
  eventually,
  ok,
  PNG,
  publishDraft,
  signIn,
  unique,
  upload,
} from '../support/api';
import { bytesOf, unzip } from '../support/folders';
import { ADMIN_EMAIL, Hub, type Settings } from '../support/hub';
import { Imported } from '../support/imports';

const store = new URL(process.env.TECHDOCS_TEST_S3!);
const s3 = new AwsClient({ accessKeyId: store.username, secretAccessKey: store.password, service: 's3' });
const BUCKET = unique('b-');
const folder = mkdtempSync(path.join(tmpdir(), 'storage-'));

/** Stands between the hub and the store, and lets a test answer in its place. */
let intercept: (request: http.IncomingMessage, response: http.ServerResponse) => boolean = () => false;
const gate = http.createServer((request, response) => {
  if (intercept(request, response)) return;
  const { method, headers } = request;
  const onward = http.request(store.origin + request.url, { method, headers }, (answer) =>
    answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
  );
  request.pipe(onward.on('error', () => response.destroy()));
});

const hub = new Hub({ TECHDOCS_EMBEDDING_MODEL: 'off' });
const restored = new Hub({ TECHDOCS_EMBEDDING_MODEL: 'off' });
let inBucket: Settings;
let admin: Caller, anonymous: Caller;
let collection: { id: string; slug: string };
/** The bytes of every attachment, by its address. */
const attached = new Map<string, Buffer>();

async function objects(prefix = 'hub/'): Promise<string[]> {
  const listing = await (await s3.fetch(`${store.origin}/${BUCKET}?list-type=2&prefix=${prefix}`)).text();
  return [...listing.matchAll(/<Key>([^<]*)/g)].map(([, key]) => key!);
}

function onDisk({ data }: Hub): string[] {
  const names = readdirSync(path.join(data, 'uploads'), { recursive: true, encoding: 'utf8' });
  return names.filter((name) => /^\w+\/\w+$/.test(name));
}

async function publishWith(files: Record<string, Buffer>): Promise<Attachment[]> {
  const { id } = await addDraft(admin, { collectionId: collection.id });
  const added: Attachment[] = [];
  for (const [name, bytes] of Object.entries(files)) {
    added.push(await ok<Attachment>(upload(admin, id, name, bytes)));
    attached.set(added.at(-1)!.url, bytes);
  }
  await publishDraft(admin, admin, id);
  return added;
}

async function expectAllServed(): Promise<void> {
  for (const [url, bytes] of attached) expect((await bytesOf(anonymous.get(url))).equals(bytes)).toBe(true);
}

const picture = (size: number): Buffer => Buffer.concat([PNG, randomBytes(size)]);

beforeAll(async () => {
  await once(gate.listen(0, '127.0.0.1'), 'listening');
  expect((await s3.fetch(`${store.origin}/${BUCKET}`, { method: 'PUT' })).status).toBe(200);
  inBucket = {
    TECHDOCS_S3_BUCKET: BUCKET,
    TECHDOCS_S3_ENDPOINT: `http://127.0.0.1:${(gate.address() as AddressInfo).port}`,
    TECHDOCS_S3_PREFIX: 'hub',
    AWS_ACCESS_KEY_ID: store.username,
    AWS_SECRET_ACCESS_KEY: store.password,
  };
  await hub.start();
  [admin, anonymous] = [await signIn(ADMIN_EMAIL, hub.url), new Caller(hub.url)];
  collection = await addCollection(admin);
  await publishWith(Object.fromEntries([1, 2, 3, 4].map((n) => [`${n}.png`, picture(n)])));
});

afterEach(() => void (intercept = () => false));

afterAll(async () => {
  await Promise.all([hub.remove(), restored.remove()]);
  gate.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

test('nothing is moved from under a hub that does not know the bucket', async () => {
  expect((await hub.run(['attachments', 'move'], inBucket)).stderr).toContain('Start it with these settings');
  expect(await objects()).toEqual([]);
});

test('with a bucket, new attachments go there and are searched, and the old ones are still served', async () => {
  await hub.stop();
  Object.assign(hub.settings, inBucket);
  await hub.start();
  const word = unique();
  const [large] = await publishWith({ 'отчёт.png': picture(3_000_000), 'notes.txt': Buffer.from(word) });
  await expectAllServed();
  const part = await bytesOf(anonymous.get(large!.url).set('Range', 'bytes=2000000-2000009').expect(206));
  expect(part).toEqual(attached.get(large!.url)!.subarray(2_000_000, 2_000_010));
  await eventually(async () => (await ok(anonymous.get('/api/search', { q: word, mode: 'keyword' }))).total);
  expect([(await objects()).length, onDisk(hub).length]).toEqual([2, 4]);
});

test("an import's pictures go to the bucket, and an export brings them out", async () => {
  const [imported, bytes] = [new Imported(admin), picture(10)];
  await imported.from({ 'a.md': '# A\n\n![](a.png)', 'a.png': bytes });
  attached.set(/src="([^"]+)/.exec((await imported.page('a.md')).html)![1]!, bytes);
  expect(await objects()).toHaveLength(3);
  const zip = await unzip(await bytesOf(admin.get(`/api/collections/${imported.slug}/export`)));
  expect(zip['a.assets/a.png']).toEqual(bytes);
});

test('a fault of the store is tried again; while it lasts, files get a 503 and pages are served', async () => {
  const url = [...attached.keys()].at(-1)!;
  let faults = 1;
  intercept = (_, response) => faults-- > 0 && Boolean(response.writeHead(500).end());
  await anonymous.get(url).expect(200);

  intercept = (request) => Boolean(request.socket.destroy());
  const { id } = await addDraft(admin, { collectionId: collection.id });
  for (const call of [() => anonymous.get(url), () => upload(admin, id)])
    expect((await call().expect(503)).body).toMatchObject({ code: 'storage_unavailable' });
  expect(await ok(admin.get(`/api/items/${id}/attachments`))).toEqual([]);
  await anonymous.get('/api/items').expect(200);
});

test('a file that breaks off breaks its download and an export, and the hub goes on', async () => {
  intercept = (_, response) => {
    response.writeHead(200, { 'Content-Length': 1000 }).write(PNG.subarray(0, 9), () => response.destroy());
    return true;
  };
  for (const url of [[...attached.keys()].at(-1)!, `/api/collections/${collection.id}/export`]) {
    const fetched = fetch(hub.url + url, { headers: admin.headers }).then((answer) => answer.arrayBuffer());
    await expect(fetched).rejects.toThrow();
  }
  await anonymous.get('/readyz').expect(200);
});

test('a move that is killed loses nothing, and the next one finishes it but for a damaged file', async () => {
  let puts = 0;
  intercept = ({ method }) => method === 'PUT' && (puts += 1) > 2;
  const moving = hub.spawn(['attachments', 'move']);
  await eventually(() => Promise.resolve(onDisk(hub).length === 2));
  moving.kill('SIGKILL');
  await once(moving, 'exit');
  intercept = () => false;
  await expectAllServed();

  const damaged = path.join(hub.data, 'uploads', onDisk(hub)[0]!);
  const whole = readFileSync(damaged);
  writeFileSync(damaged, 'rot');
  expect(await hub.run(['attachments', 'move'])).toMatchObject({
    code: 1,
    stdout: 'Moved 1 attachment to the bucket. Already there: 5.\n',
    stderr: expect.stringContaining('does not match its checksum'),
  });
  writeFileSync(damaged, whole);
  expect([(await objects()).length, onDisk(hub).length]).toEqual([6, 1]);
  await expectAllServed();
});

test('the doctor tries the bucket and the mail server, and names what is left to move', async () => {
  const { stdout } = await hub.run(['doctor'], {
    SMTP_URL: process.env.TECHDOCS_TEST_SMTP!.replace(/:[\w-]+@/, ':wrong@'),
  });
  expect(stdout).toMatch(/^ok +bucket: .+\nwarn +attachments: 1 of 7 are still in the data folder/m);
  expect(stdout).toMatch(/^fail +mail: 127.+Invalid login/m);
  expect(await objects()).toHaveLength(6);
});

test('a backup holds the files of both places, and a restore puts them in the bucket that it is given', async () => {
  const file = path.join(folder, 'hub.tar');
  writeFileSync(file, await bytesOf(admin.get('/api/super-admin/backup').expect(200)));
  const { stdout } = await restored.run(['restore', file], { ...inBucket, TECHDOCS_S3_PREFIX: 'second/' });
  expect(stdout).toContain('7 attachments');
  expect([(await objects('second/')).length, onDisk(restored)]).toEqual([7, []]);
});

test("the store's reason for a refusal is in the log", async () => {
  intercept = ({ headers }) => {
    headers.authorization = headers.authorization!.replace(/Signature=.+/, `Signature=${'0'.repeat(64)}`);
    return false;
  };
  await anonymous.get([...attached.keys()].at(-1)!).expect(503);
  await eventually(() => Promise.resolve(hub.output.includes('403 SignatureDoesNotMatch')));
});

test('the attachments move back to the data folder', async () => {
  expect((await hub.run(['attachments', 'move', '--to', 'disk'])).stdout).toContain('Moved 6 attachments');
  expect([await objects(), onDisk(hub).length]).toEqual([[], 7]);
  await expectAllServed();
});
