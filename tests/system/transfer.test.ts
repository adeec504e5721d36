import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { ImportReport } from '../../src/contracts/imports';
import {
  addDraft,
  addPublished,
  Caller,
  eventually,
  ok,
  PNG,
  publishDraft,
  signIn,
  upload,
} from '../support/api';
import { manuals, scannedPdf } from '../support/documents';
import { type Files, folderOf, readFolder } from '../support/folders';
import { ADMIN_EMAIL, Hub, ROOT } from '../support/hub';
import { Imported } from '../support/imports';
import { TRANSLATED_SITE, treeOf } from '../support/trees';

const scratch = mkdtempSync(path.join(tmpdir(), 'transfer-'));
const hub = new Hub({ TECHDOCS_EMBEDDING_MODEL: 'off', TECHDOCS_IMPORT_MANUAL: 'true' });
let admin: Caller;

beforeAll(async () => (admin = await signIn(ADMIN_EMAIL, (await hub.start()).url)));
afterAll(async () => {
  await hub.remove();
  rmSync(scratch, { recursive: true });
});

async function run(...words: string[]): Promise<string> {
  const { code, stdout, stderr } = await hub.run(words);
  if (code !== 0) throw new Error(stderr);
  return stdout;
}

async function exported(collection: string, folder = folderOf(scratch, {})): Promise<Record<string, Buffer>> {
  await run('export', folder, '--collection', collection);
  return readFolder(folder);
}

test('an empty hub serves its own manual to anyone', async () => {
  const manual = await ok(new Caller(hub.url).get('/api/collections/manual'));
  expect(manual.itemCount).toBe(
    readdirSync(path.join(ROOT, 'docs')).filter((name) => name.endsWith('.md')).length,
  );
});

test('a folder is imported beside the running hub, without following a link out of it', async () => {
  const outside = folderOf(scratch, { 'secret.md': '# Secret', 'p.png': PNG });
  const folder = folderOf(scratch, { 'a.md': `![](../${path.basename(outside)}/p.png) ![](out/p.png)` });
  symlinkSync(path.join(outside, 'secret.md'), path.join(folder, 'secret.md'));
  symlinkSync(outside, path.join(folder, 'out'));
  symlinkSync(folder, path.join(folder, 'round'));
  symlinkSync('a.md', path.join(folder, 'within.md'));
  const report = JSON.parse(await run('import', folder, '--collection', 'links', '--json')) as ImportReport;
  expect(report).toMatchObject({ created: 2, attachments: 0 });
  expect(report.skipped.map(({ path, reason }) => `${path}: ${reason}`)).toEqual([
    'out: A symbolic link that leads out of the folder',
    'round: A symbolic link that leads in a circle',
    'secret.md: A symbolic link that leads out of the folder',
  ]);
  expect((await new Caller(hub.url).get('/api/collections/links')).status).toBe(404);
});

test('a missing folder, and an export over other files, fail in one line', async () => {
  const missing = await hub.run(['import', path.join(scratch, 'none'), '--collection', 'a']);
  expect(missing).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^techdocs: There is no folder or zip at .*\n$/),
  });
  const folder = folderOf(scratch, { 'mine.md': 'Mine' });
  await expect(exported('manual', folder)).rejects.toThrow('is not empty');
  expect(readdirSync(folder)).toEqual(['mine.md']);
});

test('one file is imported by itself, prunes nothing, and comes back the same from an export', async () => {
  const { 'Pump.docx': pump, ...others } = await manuals(PNG);
  await run(
    'import',
    folderOf(scratch, { ...others, 'scan.pdf': scannedPdf(), 'pump.md': '# Mine' }),
    '--collection',
    'plant',
  );
  const file = path.join(folderOf(scratch, { 'Pump.docx': pump, 'beside.md': '# Beside' }), 'Pump.docx');
  const report = JSON.parse(
    await run('import', file, '--collection', 'plant', '--prune', '--json'),
  ) as ImportReport;
  expect(report).toMatchObject({ created: 1, updated: 0, pruned: 0, attachments: 2, skipped: [] });

  const folder = folderOf(scratch, {});
  const first = await exported('plant', folder);
  expect(first['pump-2.assets/Pump.docx']).toEqual(pump);
  await run('import', folder, '--collection', 'plant-again');
  const isPageOrFile = ([name]: [string, Buffer]) => name.endsWith('.md') || name.includes('.assets/');
  expect(Object.entries(await exported('plant-again')).filter(isPageOrFile)).toEqual(
    Object.entries(first).filter(isPageOrFile),
  );
});

test('an import that is killed is finished by running it again', async () => {
  const count = 600;
  const files: Files = Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`${n}.md`, `# Page ${n}`]),
  );
  const words = ['import', folderOf(scratch, files), '--collection', 'resumed', '--json'];
  const total = async (): Promise<number> =>
    (await admin.get('/api/collections/resumed')).body.itemCount ?? 0;
  const child = hub.spawn(words);
  const exit = once(child, 'exit');
  await eventually(total);
  child.kill('SIGKILL');
  await exit;
  const saved = await total();
  expect(JSON.parse(await run(...words))).toMatchObject({
    created: count - saved,
    unchanged: saved,
    updated: 0,
  });
  expect(await total()).toBe(count);
});

test('what was imported and what was written in the hub is exported as plain files, and comes back the same', async () => {
  const first = new Imported(admin);
  await first.from({
    'README.md':
      '+++\ntitle = "Ops: day 2"\nowner = "sre"\n+++\n[[Two x#Setup]] ![](p.png) [gone](gone.md) [all](My%20Guides/)',
    'My Guides/Two x.md': '## Setup\n\n[up](../a/index.md)',
    ...Object.fromEntries(
      ['api/README.md', 'a.md', 'a/index.md', 'Setup.md', 'setup.md', '🚀.md', '100% #1?.md'].map((name) => [
        name,
        '',
      ]),
    ),
    'p.png': PNG,
  });
  const { collectionId, html } = await first.page('README.md');
  const picture = /\/api\/attachments\/\w+/.exec(html)![0];
  const moved = await addPublished(admin, admin, { collectionId, title: 'Setup', slug: 'old' });
  await ok(admin.post(`/api/items/${moved.id}/draft`, { snapshot: { slug: 'node_modules/new' } }));
  await publishDraft(admin, admin, moved.id);
  const own = await addDraft(admin, {
    collectionId,
    slug: 'own',
    markdown: `![](${picture}) [a](./a) [[api]] [o](${moved.url})`,
  });
  await ok(upload(admin, own.id, 'notes.md', Buffer.from('# Not a page')));
  await ok(upload(admin, own.id, 'p.png', Buffer.concat([PNG, Buffer.from('other')])));
  await publishDraft(admin, admin, own.id);
  await addDraft(admin, { collectionId, slug: 'unpublished' });

  const folder = folderOf(scratch, {});
  const files = await exported(first.slug, folder);
  expect(String(files['README.md'])).toBe(
    '---\ntitle: "Ops: day 2"\nowner: sre\n---\n\n[Two x > Setup](My%20Guides/Two%20x.md#setup) ![](README.assets/p.png) [gone](gone.md) [all](My%20Guides/)',
  );
  expect(String(files['own.md'])).toContain(
    '![](own.assets/p.png) [a](a.md) [api](api/README.md) [o](_node_modules/new.md)',
  );
  expect(files['README.assets/p.png']).toEqual(PNG);
  expect(files['unpublished.md']).toBeUndefined();

  const second = new Imported(admin);
  expect(await second.from(files)).toMatchObject({ created: 11, attachments: 4, skipped: [] });
  const slugs = async (site: Imported): Promise<string[]> =>
    (await site.list()).map(({ slug }) => slug).sort();
  expect(await slugs(second)).toEqual(await slugs(first));

  // Into the earlier export: its own files are replaced, and others stay.
  await ok(admin.delete(`/api/items/${(await first.page('🚀.md')).id}/soft`));
  writeFileSync(path.join(folder, '.gitignore'), '');
  const again = await exported(first.slug, folder);
  expect([again['🚀.md'], again['.gitignore']]).toEqual([undefined, Buffer.alloc(0)]);
  expect(await exported(second.slug)).toEqual(files);
});

const SITES = path.join(process.env.TECHDOCS_TEST_DATA ?? '', 'sites');
const hasSites = process.env.TECHDOCS_TEST_DATA !== undefined && existsSync(SITES);

function describeRealSites(): void {
  test.each(['mkdocs-material', 'hugo-docs', 'obsidian-tasks', 'vitepress-vue-zh'])(
    '%s loses no page and no link, and is the same after export, import and export',
    async (name) => {
      const files = readFolder(path.join(SITES, name, 'docs'));
      const pages = Object.keys(files).filter((file) => file.endsWith('.md')).length;
      const first = new Imported(admin, name);
      const report = await first.from(files);
      expect(report.created).toBe(pages);
      const isInFolder = ({ path: from, target }: ImportReport['brokenLinks'][number]): boolean => {
        const wanted = decodeURIComponent(
          target.replace(/#.*|\.html|\/$/g, '').replace(/%(?![\da-f]{2})/gi, '%25'),
        );
        const stem = path.posix.resolve('/', path.posix.dirname(from), wanted).slice(1);
        return ['', '.md', '/index.md', '/_index.md'].some((ending) => stem + ending in files);
      };
      expect(report.brokenLinks.filter(isInFolder)).toEqual([]);

      const once = await exported(name);
      const second = new Imported(admin);
      expect(await second.from(once)).toMatchObject({ created: pages, skipped: [] });
      const twice = await exported(second.slug);
      expect(Object.keys(twice).sort()).toEqual(Object.keys(once).sort());
      expect(Object.keys(once).filter((file) => !once[file]!.equals(twice[file]!))).toEqual([]);
    },
    600_000,
  );
}

if (hasSites) describe('real sites', describeRealSites);
else
  process.stderr.write(
    'The four real sites are not imported: TECHDOCS_TEST_DATA names no folder that has them.\n',
  );

test('start imports a folder as a public collection, but does not reopen one that was closed since', async () => {
  const folder = path.join(folderOf(scratch, { 'My Docs/a.md': '# A' }), 'My Docs');
  await hub.stop();
  await hub.start(folder);
  expect(hub.output).toMatch(/as the public collection "my-docs"[^]*1 created/);
  await ok(new Caller(hub.url).get('/api/collections/my-docs'));
  await ok(admin.patch('/api/collections/my-docs', { visibility: 'restricted' }));
  await hub.stop();
  await hub.start(folder);
  expect(hub.output).toMatch(/as the restricted collection "my-docs"[^]*1 unchanged/);
});

test("sections, labels and translations come back the same, without a hidden page's label", async () => {
  const [first, second] = [new Imported(admin), new Imported(admin)];
  await first.from({
    ...TRANSLATED_SITE,
    'docs/use/boil.md': '---\nlanguage: python\n---\n# Boiling\n\n[Store it](../setup/store.md)',
    'docs/extra/index.md': '---\nsidebar_label: Secret plan\n---\n# Extra',
    'docs/extra/lid.md': '# Lid',
  });
  await ok(admin.post(`/api/items/${(await first.page('docs/extra/index.md')).id}/moderate/archive`));
  const files = await exported(first.slug);
  expect(String(files['.techdocs.json'])).not.toContain('Secret');
  await second.from(files);
  expect(await exported(second.slug)).toEqual(files);
  for (const language of ['en', 'fr', 'ar'])
    expect(await treeOf(admin, second.slug, { language })).toEqual(
      await treeOf(admin, first.slug, { language }),
    );
  expect((await second.page('use/boil.md')).translations).toMatchObject([
    { language: 'ar' },
    { language: 'fr' },
  ]);
});

test('an export from before there were sections is imported, and written again as it was', async () => {
  const manifest = {
    language: 'de',
    folders: [{ slug: 'hilfe', title: 'Erste Hilfe', position: 1 }],
    pages: { 'hilfe/tee.md': [] },
  };
  const files = {
    '.techdocs.json': Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`),
    'hilfe/tee.md': Buffer.from('---\ntitle: Tee\n---\n\nHeiß.\n'),
  };
  const site = new Imported(admin);
  await site.from(files);
  expect(await treeOf(admin, site.slug)).toEqual([{ 'Erste Hilfe': ['Tee'] }]);
  expect(await exported(site.slug)).toEqual(files);
});
