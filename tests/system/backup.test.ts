import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { addCollection, Caller, eventually, signIn } from '../support/api';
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
let token: string;

beforeAll(async () => {
  await addSample(await source.start());
  const admin = await signIn(ADMIN_EMAIL, source.url);
  token = admin.token;
  const writers = new Writers(admin, (await addCollection(admin, { visibility: 'restricted' })).id);
  await writers.approveMore(2);
  const { stdout } = await source.run(['backup', file]);
  await writers.stop();
  expect(stdout).toContain('1 attachment and the secret');
  expect(writers.refusals).toEqual([]);
});

afterAll(async () => {
  await Promise.all(hubs.map((hub) => hub.remove()));
  rmSync(folder, { recursive: true });
});

test('a backup is private to its owner, and leaves no working files', () => {
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(readdirSync(path.join(source.data, 'uploads/.incoming'))).toEqual([]);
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
  await expectSample(source);
  await new Caller(source.url, { Authorization: `Bearer ${token}` }).get('/api/me').expect(200);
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
