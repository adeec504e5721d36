import { once } from 'node:events';
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Caller, eventually, ok, signIn } from '../support/api';
import { folderOf } from '../support/folders';
import { ADMIN_EMAIL, Hub } from '../support/hub';

const scratch = mkdtempSync(path.join(tmpdir(), 'watch-'));
const folder = path.join(scratch, 'orchard');
const hub = new Hub({ TECHDOCS_EMBEDDING_MODEL: 'off' });
let admin: Caller;

const save = (file: string, text: string, root = folder) => writeFileSync(path.join(root, file), text);

async function pageOf(slug: string, collection = 'orchard') {
  const item = (await ok(admin.get(`/api/items?collection=${collection}`))).find((one) => one.slug === slug);
  return item && ok(admin.get(`/api/items/${item.id}`));
}

const shows = (slug: string, words: string, collection?: string) =>
  eventually(async () => (await pageOf(slug, collection))?.markdown.includes(words));

beforeAll(async () => {
  mkdirSync(folder);
  save('a.md', '# A\n\nFirst. [Later](later.md)\n\n--8<-- "part.txt"');
  save('b.md', '# B');
  save('part.txt', 'Mango');
  admin = await signIn(ADMIN_EMAIL, (await hub.start(folder, '--watch', '--prune')).url);
});
afterAll(async () => {
  await hub.remove();
  rmSync(scratch, { recursive: true });
});

test('a saved page, and one whose include was saved, get one new version each, and the others none', async () => {
  save('b.md.tmp', '# B\n\nSecond.');
  renameSync(path.join(folder, 'b.md.tmp'), path.join(folder, 'b.md'));
  await shows('b', 'Second.');
  expect((await pageOf('a')).version).toBe(1);
  save('part.txt', 'Guava');
  await shows('a', 'Guava');
  expect([(await pageOf('a')).version, (await pageOf('b')).version]).toEqual([2, 2]);
});

test('a new file mends the links to it, and a removed one is pruned', async () => {
  save('later.md', '# Later');
  await shows('a', '(/ui/docs/orchard/later)');
  rmSync(path.join(folder, 'b.md'));
  await eventually(async () => !(await pageOf('b')));
});

test('a collection that was closed meanwhile stays closed, and a folder that is replaced is still watched', async () => {
  await ok(admin.patch('/api/collections/orchard', { visibility: 'tenant' }));
  renameSync(folder, `${folder}-old`);
  renameSync(folderOf(scratch, { 'a.md': '# A\n\nReplaced. [x](gone.md)' }), folder);
  await shows('a', 'Replaced.');
  expect((await ok(admin.get('/api/collections/orchard'))).visibility).toBe('tenant');
  await eventually(async () => hub.output.includes('a.md: gone.md'));
});

test('import --watch runs beside the hub, prints a report for each change, and outlives a source with no page', async () => {
  const other = folderOf(scratch, { 'n.md': 'One' });
  const child = hub.spawn(['import', other, '--collection', 'other', '--watch', '--json']);
  let [reports, messages] = ['', ''];
  child.stdout!.on('data', (chunk) => (reports += chunk));
  child.stderr!.on('data', (chunk) => (messages += chunk));
  try {
    await eventually(async () => messages.includes('Watching'));
    rmSync(path.join(other, 'n.md'));
    await eventually(async () => messages.includes('techdocs: There is no'));
    save('n.md', 'Two', other);
    await shows('n', 'Two', 'other');
    await eventually(async () => reports.split('\n').length > 2);
    expect(
      reports
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([{ created: 1 }, { updated: 1 }]);
  } finally {
    child.kill('SIGINT');
    await once(child, 'exit');
  }
});

test('--watch with no folder says what is missing', async () => {
  expect(await hub.run(['start', '--watch'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('need a folder'),
  });
});
