import type { Collection, Trail } from '../../../src/contracts/collections';
import { addDraft, addPublished, Caller, ok, publishDraft, signIn } from '../../support/api';
import type { Files } from '../../support/folders';
import { Imported } from '../../support/imports';
import { SECTIONED_SITE as SITE, treeOf } from '../../support/trees';

const CARE = { Care: [{ Cleaning: ['Descaling'] }, 'Storing'] };
const TREE = ['Welcome', { 'First steps': ['Unbox', 'Boiling'] }, CARE];
const anonymous = new Caller();

let admin: Caller;
let site: Imported;
beforeAll(async () => (admin = await signIn()));
beforeEach(() => (site = new Imported(admin)));

const tree = (query = {}) => treeOf(anonymous, site.slug, query);
const visit = (slug: string) => anonymous.get(`/ui/docs/${site.slug}/${slug}`);
const withNav = (nav: string, more: Files = {}): Files => ({ ...SITE, ...more, 'mkdocs.yml': `nav: ${nav}` });

async function trail(slug: string): Promise<string[]> {
  const { nodes } = await ok<Trail>(anonymous.get(`/api/collections/${site.slug}/trail`, { slug }));
  return nodes.map(({ title }) => title);
}

async function revise(path: string, snapshot: object): Promise<void> {
  const { id } = await site.page(path);
  await ok(admin.post(`/api/items/${id}/draft`, { snapshot }));
  await publishDraft(admin, admin, id);
}

test("the tree has the site's sections, whole or a level at a time, and a trail to each place", async () => {
  await site.from(SITE);
  expect(await tree()).toEqual(TREE);
  expect(await tree({ depth: 1 })).toEqual(['Welcome', { 'First steps': [] }, { Care: [] }]);
  expect(await tree({ depth: 2 })).toEqual([TREE[0], TREE[1], { Care: [{ Cleaning: [] }, 'Storing'] }]);
  expect(await tree({ under: 'care' })).toEqual(CARE.Care);
  expect(await tree({ under: 'first-steps', depth: 1 })).toEqual(['Unbox', 'Boiling']);
  expect(await trail('use/descale')).toEqual(['Care', 'Cleaning', 'Descaling']);
  expect(await trail('nothing')).toEqual([]);
  expect((await visit('care/cleaning').expect(200)).text).toContain('<title>Cleaning · Kettle');
});

test('a section is no broken link, and a page of the same name does not take its address', async () => {
  await site.from({ ...SITE, 'docs/use/care.md': '# Take care' });
  const { collectionId } = await site.page('docs/index.md');
  await addPublished(admin, admin, { collectionId, slug: 'links', markdown: '[a](care) [b](absent)' });
  await visit('care').expect(200);
  expect(JSON.stringify(await ok(admin.get('/api/reports/broken-links', { collection: site.slug })))).toMatch(
    /^(?!.*\/care").*\/absent"/,
  );
});

test('a section goes with its last readable page, and comes back with it', async () => {
  await site.from(SITE);
  const [descale, store] = [await site.page('docs/use/descale.md'), await site.page('docs/setup/store.md')];
  await ok(admin.post(`/api/items/${descale.id}/moderate/archive`));
  expect((await tree()).at(-1)).toEqual({ Care: ['Storing'] });
  await ok(admin.delete(`/api/items/${store.id}/soft`));
  expect(await treeOf(admin, site.slug)).toEqual(TREE.slice(0, 2));
  expect(await trail('care')).toEqual([]);
  await visit('care').expect(404);
  await ok(admin.post(`/api/items/${store.id}/restore`));
  expect((await tree()).at(-1)).toEqual({ Care: ['Storing'] });
});

test("a hidden page's label shows neither on its folder nor on a page that takes its address", async () => {
  await site.from(withNav('[Secret plan: use/index.md, use/boil.md]', { 'docs/use/index.md': '# Use' }));
  const { id, collectionId } = await site.page('docs/use/index.md');
  await addPublished(admin, admin, { collectionId, slug: 'use/more', title: 'More' });
  expect(await trail('use/more')).toEqual(['Secret plan', 'More']);
  await ok(admin.delete(`/api/items/${id}/soft`));
  expect(await trail('use/more')).toEqual(['Use', 'More']);
  await addPublished(admin, admin, { collectionId, slug: 'use', title: 'Usage' });
  expect(await trail('use/more')).toEqual(['Usage', 'More']);
});

test('places that hold one another still show their pages', async () => {
  const row = (slug: string, parent: string) => ({ slug, parent, title: null, position: null });
  const folders = [row('a', 'b'), row('b', 'a'), row('one', 'a'), row('two', 'b')];
  await site.from({
    '.techdocs.json': JSON.stringify({ language: 'en', folders, pages: {} }),
    'one.md': '# One',
    'two.md': '# Two',
  });
  expect(await tree()).toEqual([{ A: [{ B: ['Two'] }, 'One'] }]);
  expect(await tree({ under: 'b' })).toEqual(['Two']);
  expect(await trail('two')).toEqual(['A', 'B', 'Two']);
});

test('an import takes back the sections and labels that its site has dropped, and leaves those of another', async () => {
  await site.from(SITE);
  await site.from({
    'mkdocs.yml': 'nav: [Extras: [Lid: x/lid.md, y/base.md]]',
    'docs/x/lid.md': '# The lid',
    'docs/y/base.md': '# Base',
  });
  await site.from({ ...SITE, 'mkdocs.yml': 'site_name: Kettle' });
  expect(await tree()).toEqual([
    'Welcome',
    { Extras: ['Lid', 'Base'] },
    { Setup: ['Storing', 'Unpacking'] },
    { Use: ['Boiling', 'Descaling'] },
  ]);
});

test('an import of drafts leaves the live tree alone, and its new pages have their place once approved', async () => {
  await site.from(SITE);
  const nav = '[index.md, Other: [Renamed: setup/unpack.md, use/descale.md], Soon: [Teaser: new.md]]';
  await site.from(withNav(nav, { 'docs/new.md': '# New' }), { draft: true });
  expect(await tree()).toEqual(TREE);
  const drafts = await site.list('moderation.draft');
  await publishDraft(admin, admin, drafts.find(({ slug }) => slug === 'new')!.id);
  expect(await tree()).toEqual([...TREE, { Soon: ['Teaser'] }]);
});

test('a page that is renamed in the hub keeps its section and label, unless it is put in another section', async () => {
  await site.from(SITE);
  await revise('docs/setup/unpack.md', { slug: 'elsewhere/open' });
  expect(await tree()).toEqual(TREE);
  await site.from(SITE);
  expect(await tree()).toEqual(TREE);
  await revise('docs/setup/unpack.md', { slug: 'care/open' });
  expect(await trail('care/open')).toEqual(['Care', 'Unbox']);
});

test('a label gives way to a title that is published in the hub, also after the next import', async () => {
  await site.from(SITE);
  const { id, collectionId } = await site.page('docs/setup/unpack.md');
  await ok(admin.post(`/api/items/${id}/draft`, { snapshot: { title: 'Opening the box' } }));
  const draft = await addDraft(admin, { collectionId, slug: 'care', title: 'Unseen' });
  await ok(
    admin.patch(`/api/items/${draft.id}/draft`, { version: 1, snapshot: { title: 'Still', slug: 'x' } }),
  );
  expect(await tree()).toEqual(TREE);
  await publishDraft(admin, admin, id);
  expect(await trail('setup/unpack')).toEqual(['First steps', 'Opening the box']);
  await site.from(SITE);
  expect(await trail('setup/unpack')).toEqual(['First steps', 'Opening the box']);
  await site.from(SITE, { overwrite: true });
  expect(await tree()).toEqual(TREE);
});

test("a collection takes the site's name on any import, until it has one of its own", async () => {
  const name = async () => (await ok<Collection>(admin.get(`/api/collections/${site.slug}`))).name;
  await site.from(withNav('[index.md]'));
  await site.from(SITE, { draft: true });
  expect(await name()).toBe(site.slug);
  await site.from(SITE);
  expect(await name()).toBe('Kettle');
  await site.from({ ...SITE, 'mkdocs.yml': 'site_name: Toaster' });
  expect(await name()).toBe('Kettle');
});

test('a page that an import moves keeps its id and history, and its old address and folder redirect', async () => {
  const { 'mkdocs.yml': _settings, ...pages } = SITE;
  await site.from({ ...pages, 'about.md': '# About' });
  const before = await site.page('docs/use/boil.md');
  expect(before.slug).toBe('docs/use/boil');
  expect(await site.from(SITE)).toMatchObject({ created: 0, updated: 5 });
  expect(await site.list()).toHaveLength(6);
  expect(await tree()).toEqual([...TREE, 'About']);

  const after = await ok(anonymous.get(`/api/collections/${site.slug}/page`, { slug: before.slug }));
  expect(after).toMatchObject({ id: before.id, slug: 'use/boil', version: 2 });
  expect(await ok(admin.get(`/api/items/${before.id}/versions`))).toHaveLength(2);
  await visit(before.slug).expect(301).expect('Location', after.url);
  await visit('docs/use')
    .expect(301)
    .expect('Location', /\/use\/(?:boil|descale)$/);
  await visit('setup')
    .expect(301)
    .expect('Location', /\/setup\/unpack$/);
});
