import type { Test } from 'supertest';
import type { ImportTask } from '../../../src/contracts/imports';
import { type Caller, ok, signIn, unique } from '../../support/api';
import { zipOf } from '../../support/folders';
import { finished, Imported } from '../../support/imports';

let admin: Caller;
beforeAll(async () => (admin = await signIn()));

function send(zip: Buffer, query: object): Test {
  return admin.post('/api/imports').query(query).attach('file', zip, 'docs.zip');
}

test('a task tells its progress and then its report, and its new collection is not public', async () => {
  const collection = unique('c-');
  const zip = await zipOf(
    Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`${n}.md`, `# Page ${n}`])),
  );
  const answer = await admin
    .post('/api/imports')
    .field('collection', collection)
    .attach('file', zip, 'отчёт.zip');
  expect([answer.status, answer.body.fileName, answer.body.collection]).toEqual([
    202,
    'отчёт.zip',
    collection,
  ]);
  const task = await finished(admin, answer.body.id);
  expect(task).toMatchObject({
    status: 'done',
    progress: { done: 40, total: 40 },
    report: { created: 40 },
    error: null,
  });
  expect((await ok<ImportTask[]>(admin.get('/api/imports')))[0]?.id).toBe(task.id);
  expect((await ok(admin.get(`/api/collections/${collection}`))).visibility).toBe('tenant');
});

test('the zip may be the whole body', async () => {
  const call = admin
    .post('/api/imports')
    .query({ collection: unique('c-') })
    .type('application/zip');
  const { id } = await ok<ImportTask>(call.send(await zipOf({ 'a.md': '' })));
  expect((await finished(admin, id)).report?.created).toBe(1);
});

test('a zip with no page fails with the cause, and prunes nothing', async () => {
  const site = new Imported(admin);
  await site.from({ 'a.md': '' });
  await expect(site.from({ 'a.txt': '' }, { prune: true })).rejects.toThrow('no Markdown page');
  expect(await site.list()).toHaveLength(1);
});

test('an entry or a link that leads out of the zip is refused by name', async () => {
  const zip = await zipOf({ 'AA/x.md': '# Outside', 'Btmp/y.md': '# Outside', 'a.md': '![](../../p.png)' });
  const renamed = zip
    .toString('latin1')
    .replaceAll('AA/x.md', '../x.md')
    .replaceAll('Btmp/y.md', '/tmp/y.md');
  expect(await new Imported(admin).from(Buffer.from(renamed, 'latin1'))).toMatchObject({
    created: 1,
    skipped: ['../x.md', '/tmp/y.md'].map((path) => ({ path, reason: 'Its path leads out of the zip' })),
    brokenLinks: [{ target: '../../p.png' }],
    warnings: [{ message: expect.stringContaining('leads out of the folder') }],
  });
});

describe('a zip whose directory gives a false size', () => {
  async function declaring(bytes: number): Promise<Buffer> {
    const zip = await zipOf({ 'big.md': 'a'.repeat(100_000), 'small.md': '' });
    const UNCOMPRESSED_SIZE_AT = 24;
    zip.writeUInt32LE(bytes, zip.indexOf('PK\x01\x02') + UNCOMPRESSED_SIZE_AT);
    return zip;
  }

  test('is refused at once when that is past the limit, and makes no collection', async () => {
    const collection = unique('c-');
    const answer = await send(await declaring(2 ** 31), { collection });
    expect([answer.status, answer.body.detail]).toEqual([413, expect.stringContaining('1024 MB')]);
    expect((await admin.get(`/api/collections/${collection}`)).status).toBe(404);
  });

  test('loses the entry that turns out larger', async () => {
    expect(await new Imported(admin).from(await declaring(10))).toMatchObject({
      created: 1,
      skipped: [{ path: 'big.md' }],
    });
  });
});

test('what is no zip, and options that cannot work, are refused with the cause', async () => {
  const zip = await zipOf({ 'a.md': '' });
  expect((await send(zip.subarray(0, 40), { collection: 'a' })).status).toBe(415);
  expect((await admin.post('/api/imports', { collection: 'a' })).status).toBe(415);
  for (const [field, query] of [
    ['collection', {}],
    ['collection', { collection: 'Not a slug' }],
    ['encoding', { collection: 'a', encoding: 'klingon' }],
  ] as const) {
    expect(Object.keys((await send(zip, query)).body.errors)).toEqual([field]);
  }
});
