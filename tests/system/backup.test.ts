import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { addCollection, Caller, eventually, ok, signIn } from '../support/api';
import { bytesOf } from '../support/folders';
import { ADMIN_EMAIL, Hub, ROOT, type Settings } from '../support/hub';
import { addSample, expectSample } from '../support/sample';
import { halfWritten, Writers } from '../support/writers';

const folder = mkdtempSync(path.join(tmpdir(), 'backups-'));
const file = path.join(folder, 'hub.tar');
const hubs: Hub[] = [];

function newHub(settings: Settings = {}): Hub {
  hubs.push(new Hub({ TECHDOCS_EMBEDDING_MODEL: 'off', ...settings }));
  return hubs.at(-1)!;
}

function changed(name: string, change: (bytes: Buffer) => Buffer | string): string {
  writeFileSync(path.join(folder, name), change(readFileSync(file)));
  return path.join(folder, name);
}

const source = newHub();
const incoming = path.join(source.data, 'uploads/.incoming');
let admin: Caller;
let writers: Writers;

/** A pipe among the database's files stops the next backup in the midst of copying them, until it is let go. */
async function stalled<T>(backUp: () => Promise<T>): Promise<() => Promise<T>> {
  const pipe = path.join(source.data, 'postgres/base/5/17_pipe');
  execFileSync('mkfifo', [pipe]);
  const backup = backUp();
  backup.catch(() => undefined);
  const isCopying = (name: string): boolean => existsSync(path.join(incoming, name, 'copy/base/5'));
  await eventually(() => Promise.resolve(readdirSync(incoming).some(isCopying)));
  return async () => {
    const otherEnd = await open(pipe, 'r+');
    rmSync(pipe);
    await otherEnd.close();
    return backup;
  };
}

beforeAll(async () => {
  await addSample(await source.start());
  admin = await signIn(ADMIN_EMAIL, source.url);
});

afterAll(async () => {
  await Promise.all(hubs.map((hub) => hub.remove()));
  rmSync(folder, { recursive: true });
});

test('the hub reads and writes, and its database clears its log, while a backup copies it', async () => {
  writers = new Writers(admin, (await addCollection(admin, { visibility: 'restricted' })).id);
  const letGo = await stalled(() => source.run(['backup', file]));
  await expect(source.query('SELECT 1 / 0')).rejects.toThrow('division');
  for (const chore of ['VACUUM FULL items', 'VACUUM']) {
    await writers.approveMore(4);
    for (const statement of [chore, 'SELECT pg_switch_wal()', 'CHECKPOINT']) await source.query(statement);
    await new Caller(source.url).get('/api/items').expect(200);
  }
  await writers.stop();
  const later = new Writers(admin, (await addCollection(admin, { visibility: 'restricted' })).id);
  expect((await letGo()).stdout).toContain('1 attachment and the secret');
  await later.stop();
  expect([...writers.refusals, ...later.refusals]).toEqual([]);
  expect(await source.query('SELECT FROM pg_replication_slots')).toEqual([]);
});

test('a backup is private to its owner, and leaves no working files', () => {
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(readdirSync(incoming)).toEqual([]);
});

describe('through the API', () => {
  const BACKUP = '/api/super-admin/backup';

  test('a read-only key, and a link on another site, get no backup', async () => {
    const { key } = await ok(admin.post('/api/user/api-key', { name: 'monitor', readOnly: true }));
    await new Caller(source.url, { 'x-api-key': key }).get(BACKUP).expect(403);
    const headers = { Cookie: `techdocs_session=${admin.token}`, 'Sec-Fetch-Site': 'cross-site' };
    await new Caller(source.url, headers).get(BACKUP).expect(403);
  });

  test('one is made at a time, and one whose client leaves is cleared away', async () => {
    const leaving = new AbortController();
    const letGo = await stalled(() =>
      fetch(source.url + BACKUP, { headers: admin.headers, signal: leaving.signal }).then((answer) =>
        answer.arrayBuffer(),
      ),
    );
    expect((await admin.get(BACKUP).expect(409)).body).toMatchObject({ code: 'backup_running' });
    leaving.abort();
    await expect(letGo()).rejects.toThrow('aborted');
    await eventually(async () => !(await ok(admin.get(`${BACKUP}/status`))).running);
    expect([readdirSync(incoming), await source.query('SELECT FROM pg_replication_slots')]).toEqual([[], []]);
  });

  test('a download is a whole backup without stray files, and is in the audit trail', async () => {
    mkdirSync(path.join(source.data, 'uploads/gone'));
    writeFileSync(path.join(source.data, 'uploads/gone/erased'), 'secret');
    const downloaded = path.join(folder, 'downloaded.tar');
    writeFileSync(
      downloaded,
      await bytesOf(admin.get(BACKUP).expect('Content-Disposition', /techdocs-.+\.tar/)),
    );
    expect((await source.run(['restore', '--check', downloaded])).stdout).toMatch(/is whole.+1 attachment/);
    const [latest] = await ok(admin.get('/api/audit', { filter: 'kind:backup' }));
    expect(latest).toMatchObject({ operation: 'download', by: admin.id });
  });
});

test('restore does not overwrite without --force, nor under a running hub', async () => {
  expect(await source.run(['restore', file])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--force'),
  });
  expect(await source.run(['restore', file, '--force'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Stop it'),
  });
});

test('a backup taken amid writes replaces a damaged database, whole and with its tokens', async () => {
  await source.stop();
  rmSync(path.join(source.data, 'postgres/global'), { recursive: true });
  rmSync(path.join(source.data, 'secret.key'));
  expect(await source.run(['doctor'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('restore a backup'),
  });

  const { stdout } = await source.run(['restore', file, '--force']);
  expect(existsSync(path.join(/are in (.+)\. Delete/.exec(stdout)![1]!, 'postgres/base'))).toBe(true);
  await source.start();
  expect(await halfWritten(source)).toEqual([]);
  await writers.expectAllKept();
  await expectSample(source);
  await admin.get('/api/me').expect(200);
});

test.each([
  ['cut short', (bytes: Buffer) => bytes.subarray(0, bytes.length / 2), 'is damaged'],
  [
    'with one byte changed',
    (bytes: Buffer) => bytes.fill(bytes[9000]! ^ 1, 9000, 9001),
    'does not match its checksum',
  ],
  ['that is no backup', () => '# Notes\n'.repeat(200), 'not a backup'],
  ['that is empty', () => '', 'not a backup'],
  [
    'of a newer format',
    (bytes: Buffer) => bytes.fill('9', bytes.indexOf('"format": ') + 10, bytes.indexOf('"format": ') + 11),
    'has format 9',
  ],
])('a file %s is refused in one line, and nothing is written', async (name, change, words) => {
  const hub = newHub();
  const { code, stderr } = await hub.run(['restore', changed(name, change)]);
  expect({ code, lines: stderr.trim().split('\n') }).toEqual({
    code: 1,
    lines: [expect.stringContaining(words)],
  });
  expect(readdirSync(hub.data)).toEqual([]);
});

test('a folder that holds no hub is not backed up as an empty one', async () => {
  const { code, stderr } = await newHub().run(['backup', path.join(folder, 'none.tar')]);
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining('holds no hub') });
});

test('data of an older format is backed up and then migrated; a newer one is refused', async () => {
  await source.query('UPDATE hub_format SET format = format - 1');
  await source.stop();
  await source.start();
  const backups = path.join(source.data, 'backups');
  const [kept] = readdirSync(backups);
  expect(kept).toMatch(/^format-1-/);
  expect((await source.run(['restore', '--check', path.join(backups, kept!)])).stdout).toContain('is whole');

  expect(await source.query('UPDATE hub_format SET format = format + 1 RETURNING format')).toEqual([
    { format: 3 },
  ]);
  await source.stop();
  await expect(source.start()).rejects.toThrow('has format 3, and this release reads up to format 2');
});

test('the backup of format 2 opens in this release', async () => {
  const hub = newHub();
  expect((await hub.run(['restore', path.join(ROOT, 'tests/fixtures/format-2.tar')])).code).toBe(0);
  await expectSample(await hub.start());
  await hub.stop();
});

describe('the backup of format 1', () => {
  const hub = newHub({ TECHDOCS_BACKUP_HOURS: '0.0003', TECHDOCS_BACKUP_KEEP: '1' });

  test('opens in this release, and after Strapi has compared every table with its content types', async () => {
    expect((await hub.run(['restore', path.join(ROOT, 'tests/fixtures/format-1.tar')])).code).toBe(0);
    await hub.start();
    await hub.query("UPDATE strapi_database_schema SET hash = 'of another release'");
    await hub.stop();
    await expectSample(await hub.start());
    await expect(hub.query('UPDATE items SET title = NULL')).rejects.toThrow('items_required');
  });

  test('is then backed up by the hub itself, which keeps only the latest', async () => {
    const backups = path.join(hub.data, 'backups');
    const list = (): string[] =>
      existsSync(backups) ? readdirSync(backups).filter((name) => /^auto.*tar$/.test(name)) : [];
    const first = await eventually(() => Promise.resolve(list()[0]));
    await eventually(() => Promise.resolve(!list().includes(first)));
    expect(await hub.stop()).toBe(0);
    expect(list()).toHaveLength(1);
    expect((await hub.run(['restore', '--check', path.join(backups, list()[0]!)])).stdout).toContain(
      '1 attachment',
    );
  });
});
