import { randomBytes } from 'node:crypto';
import { addDraft, Caller, PNG, signIn } from '../../support/api';
import { bytesOf, unzip } from '../../support/folders';
import { Imported } from '../../support/imports';
import { addTenant, type TestTenant } from '../../support/tenant';

const PICTURE = Buffer.concat([PNG, randomBytes(300_000)]);
let tenant: TestTenant;
let source: Imported;

const exported = ({ slug }: Imported): Promise<Buffer> =>
  bytesOf(tenant.admin.get(`/api/collections/${slug}/export`).expect(200));

beforeAll(async () => {
  tenant = await addTenant(await signIn());
  source = new Imported(tenant.admin);
  await source.from({
    'index.md': '# Home\n\nSee [the report](guide/отчёт.md).',
    'guide/отчёт.md': '---\ntags: [ops]\n---\n# Отчёт\n\n![Chart](報告.png)',
    'guide/報告.png': PICTURE,
  });
  await addDraft(tenant.admin, { collectionId: (await source.page('index.md')).collectionId });
});

test('a collection comes as a zip of its published pages, which imports to the same', async () => {
  const zip = await exported(source);
  const files = await unzip(zip);
  expect(Object.keys(files).filter((name) => name.endsWith('.md'))).toEqual(['guide/отчёт.md', 'index.md']);
  expect(files['guide/отчёт.assets/報告.png']?.equals(PICTURE)).toBe(true);

  const copy = new Imported(tenant.admin);
  expect(await copy.from(zip)).toMatchObject({ created: 2, attachments: 1, skipped: [], brokenLinks: [] });
  expect(await unzip(await exported(copy))).toEqual(files);
});

test("a browser fetches it with its cookie, under the collection's name", async () => {
  const cookie = (await tenant.admin.post('/api/session')).headers['set-cookie']![0]!.split(';')[0]!;
  await new Caller(undefined, { Cookie: cookie })
    .get(`/api/collections/${source.slug}/export`)
    .expect(200)
    .expect('Content-Type', 'application/zip')
    .expect('Content-Disposition', `attachment; filename="${source.slug}.zip"`);
});
