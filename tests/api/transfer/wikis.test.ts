import { type Caller, signIn, unique } from '../../support/api';
import { type Files, zipOf } from '../../support/folders';
import { Imported } from '../../support/imports';

let admin: Caller;
beforeAll(async () => (admin = await signIn()));

const id = (n: number): string => String(n).padStart(32, 'a');

async function slugsOf(site: Imported): Promise<Record<string, string>> {
  return Object.fromEntries((await site.list()).map((item) => [item.id, item.slug]));
}

test('an export in several parts is one workspace, and a zip that a page links to stays its attachment', async () => {
  const site = new Imported(admin);
  const report = await site.from({
    'Export-Part-1.zip': await zipOf({ [`E/Team ${id(1)}.md`]: `# Team\n\n[Kit](Team%20${id(1)}/kit.zip)` }),
    'Export-Part-2.zip': await zipOf({
      [`E/Team ${id(1)}/Pay ${id(2)}.md`]: '# Pay',
      [`E/Team ${id(1)}/kit.zip`]: await zipOf({ 'inner.md': '' }),
    }),
  });
  expect(report).toMatchObject({ created: 2, attachments: 1, brokenLinks: [], skipped: [] });
  expect(Object.values(await slugsOf(site)).sort()).toEqual(['team', 'team/pay']);
});

test('zips nested past the limit are refused at once', async () => {
  let zip = await zipOf({ 'a.md': '' });
  for (let level = 0; level < 3; level++) zip = await zipOf({ 'Part-1.zip': zip });
  const answer = await admin
    .post('/api/imports')
    .query({ collection: unique('c-') })
    .attach('file', zip, 'a.zip');
  expect([answer.status, answer.body.detail]).toEqual([413, expect.stringContaining('at most 3 deep')]);
});

test('pages that have ids in their addresses are moved, not doubled', async () => {
  const site = new Imported(admin);
  const paths = [`Notes ${id(1)}.md`, `Notes ${id(2)}.md`, `Notes ${id(2)}/Pay ${id(3)}.md`];
  const slugs = [`notes-${id(1)}`, `notes-${id(2)}`, `notes-${id(2)}/pay-${id(3)}`];
  // A site's settings keep these files from being read as an export, as the first release did not know one.
  const stated = paths.map((path, n) => [path, `---\nslug: /${slugs[n]}\n---`]);
  await site.from({ ...Object.fromEntries(stated), 'book.toml': '[book]\nsrc = "."' });
  const before = await slugsOf(site);
  expect(Object.values(before).sort()).toEqual(slugs);

  expect(await site.from(Object.fromEntries(paths.map((path) => [path, 'Text'])))).toMatchObject({
    created: 0,
    updated: 3,
  });
  const after = await slugsOf(site);
  expect(
    Object.keys(before)
      .map((item) => [before[item], after[item]])
      .sort(),
  ).toEqual([
    [slugs[0], 'notes'],
    [slugs[1], 'notes-2'],
    [slugs[2], 'notes-2/pay'],
  ]);
  const old = await admin.get(`/api/collections/${site.slug}/page`, { slug: slugs[2] }).redirects(1);
  expect(old.body.slug).toBe('notes-2/pay');
});

test('a page keeps its address when another takes its title, and its item when it is renamed', async () => {
  const site = new Imported(admin);
  const notes: Files = { [`Notes ${id(5)}.md`]: '# Notes' };
  await site.from({ ...notes, [`Plan ${id(6)}.md`]: '# Plan' });
  const before = await slugsOf(site);
  await site.from({ ...notes, [`Notes ${id(1)}.md`]: '# Notes', [`Roadmap ${id(6)}.md`]: '# Roadmap' });
  const after = await slugsOf(site);
  expect(
    Object.keys(before)
      .map((item) => `${before[item]} ${after[item]}`)
      .sort(),
  ).toEqual(['notes notes', 'plan roadmap']);
  expect(Object.values(after).sort()).toEqual(['notes', 'notes-2', 'roadmap']);
});
