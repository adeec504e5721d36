import fc from 'fast-check';
import type { OutlineNode } from '../../../src/contracts/arranging';
import type { AuditEntry } from '../../../src/contracts/audit';
import type { Item } from '../../../src/contracts/items';
import { addCollection, ok, PNG, unique, upload, type Caller } from '../../support/api';
import { Imported } from '../../support/imports';
import { useStage } from '../../support/stage';
import { addTenant } from '../../support/tenant';
import { SECTIONED_SITE, treeOf } from '../../support/trees';

const stage = useStage();

const page = (slug: string, markdown = 'Text.') =>
  stage.published({ slug, title: slug.split('/').at(-1), markdown });
const move = ({ id }: { id: string }, body: object) =>
  stage.cast.moderator.post(`/api/items/${id}/move`, body);
const tree = (collection = stage.collectionId) => treeOf(stage.cast.anonymous, collection);
const pageAt = (slug: string, caller: Caller = stage.cast.anonymous, collection = stage.collectionId) =>
  caller.get(`/api/collections/${collection}/page`, { slug });
const sections = (collection = stage.collectionId) => `/api/collections/${collection}/sections`;
const outline = (collection = stage.collectionId) =>
  ok<OutlineNode[]>(stage.cast.moderator.get(`/api/collections/${collection}/outline`));

test('a page is put before a sibling, last, or under another page, and keeps its address and version', async () => {
  const [a, b, c] = [await page('a'), await page('b'), await page('c')];
  await move(c, { before: a.id }).expect(204);
  expect(await tree()).toEqual(['c', 'a', 'b']);
  await move(a, { before: null }).expect(204);
  expect(await tree()).toEqual(['c', 'b', 'a']);
  await move(a, { before: null }).expect(204);
  await move(a, { before: null }).query({ strict: true }).expect(409);
  await move(b, { parent: 'c' }).expect(204);
  expect(await tree()).toEqual([{ c: ['b'] }, 'a']);
  expect(await ok(stage.live(b))).toMatchObject({ url: b.url, version: 1, publishedAt: b.publishedAt });
});

test('a branch takes a new address, with its drafts, and every old one redirects', async () => {
  const [guide, install] = [await page('guide'), await page('guide/install')];
  const draft = await stage.draft({ slug: 'guide/next' });
  const linking = await page('faq', '[How](guide/install) and [[Guide]]');
  await move(guide, { slug: 'Manual/Start', note: 'Tidier' }).expect(204);
  expect(await tree()).toEqual(['faq', { Manual: [{ guide: ['install'] }] }]);
  expect(await ok(pageAt('guide/install'))).toMatchObject({ id: install.id, slug: 'manual/start/install' });
  expect((await stage.working(draft)).slug).toBe('manual/start/next');
  const redirect = await stage.cast.anonymous.get(install.url);
  expect([redirect.status, redirect.headers.location]).toEqual([
    expect.any(Number),
    (await ok(stage.live(install))).url,
  ]);
  expect(await ok(stage.cast.anonymous.get(`/api/items/${install.id}/backlinks`))).toMatchObject([
    { id: linking.id },
  ]);
  expect(
    await ok(stage.cast.moderator.get('/api/reports/broken-links', { collection: stage.collectionId })),
  ).toEqual([]);
  expect(
    (await ok<AuditEntry[]>(stage.cast.moderator.get(`/api/items/${install.id}/audit`))).at(-1),
  ).toMatchObject({
    operation: 'move',
    by: stage.cast.moderator.id,
    note: 'Tidier',
    snapshot: { from: { slug: 'guide/install' }, to: { slug: 'manual/start/install' } },
  });
});

test('a branch that moves up can take the addresses that it leaves', async () => {
  const [outer, inner] = [await page('x/b'), await page('x/b/b')];
  await move(outer, { slug: 'x' }).expect(204);
  expect([(await ok(stage.live(outer))).slug, (await ok(stage.live(inner))).slug]).toEqual(['x', 'x/b']);
});

test('neither an open draft, an attachment nor a revert takes a move back, but a later edit can', async () => {
  const [first, item] = [await page('first'), await page('old')];
  await ok(stage.open(item, { markdown: 'Second.' }));
  await move(item, { slug: 'new', before: first.id }).expect(204);
  await ok(stage.submit(item));
  await ok(stage.moderate(item, 'approve'));
  await ok(stage.cast.moderator.post(`/api/items/${item.id}/audit/revert`, { version: 1 }));
  await ok(upload(stage.cast.author, item.id));
  await ok(stage.submit(item));
  await ok(stage.moderate(item, 'approve'));
  expect(await ok(stage.live(item))).toMatchObject({ slug: 'new', markdown: 'Text.' });
  expect(await tree()).toEqual(['old', 'first']);
  expect((await stage.revise(item, { slug: 'newer', position: 99 })).slug).toBe('newer');
  expect(await tree()).toEqual(['first', 'old']);
});

test('relative links lead where they did, also after the next edit', async () => {
  const stays = await page('ops/stays');
  const item = await page('ops/goes', '[S](stays#top) [K](goes/kid) `[c](stays)`');
  await page('ops/goes/kid', '[Up](../goes)');
  await ok(stage.open(item, { description: 'Pending' }));
  await move(item, { slug: 'dev/goes' }).expect(204);
  const markdown = `[S](${stays.url}#top) [K](goes/kid) \`[c](stays)\``;
  expect(await ok(stage.live(item))).toMatchObject({ markdown, description: '' });
  await ok(stage.submit(item));
  await ok(stage.moderate(item, 'approve'));
  expect(await ok(stage.live(item))).toMatchObject({ markdown, description: 'Pending', slug: 'dev/goes' });
  expect((await ok(pageAt('dev/goes/kid'))).version).toBe(1);
  expect(
    await ok(stage.cast.moderator.get('/api/reports/broken-links', { collection: stage.collectionId })),
  ).toEqual([]);
});

test('a move that cannot be made says why, and changes nothing', async () => {
  const [a, child] = [await page('a'), await page('a/x')];
  await page('b/x');
  const before = await outline();
  const refusals = [
    [{ slug: 'b' }, 409, 'b/x'],
    [{ slug: 'a/deeper' }, 400, 'itself'],
    [{ parent: 'a/x' }, 400, 'itself'],
    [{ parent: 'nowhere' }, 400, 'nowhere'],
    [{ before: child.id }, 400, 'before'],
    [{ slug: Array(20).fill('d').join('/') }, 400, 'too deep'],
    [{ collectionId: 'none' }, 404, 'collection'],
  ] as const;
  for (const [body, status, words] of refusals)
    expect((await move(a, body).expect(status)).body.detail).toContain(words);
  expect(await outline()).toEqual(before);
});

test('a public page that moves into a restricted collection leaves no trace for visitors', async () => {
  const { admin, anonymous, url } = await addTenant(stage.cast.admin);
  const [open, closed] = [
    await addCollection(admin),
    await addCollection(admin, { visibility: 'restricted' }),
  ];
  const word = unique();
  const draft = await ok<Item>(
    admin.post('/api/items', { collectionId: open.id, markdown: `# ${word}`, slug: 'plans' }),
  );
  const file = await ok(upload(admin, draft.id));
  await ok(admin.post(`/api/items/${draft.id}/draft/submit`));
  await ok(admin.post(`/api/items/${draft.id}/moderate/approve`));
  const places = [
    `/api/search?q=${word}&mode=keyword`,
    `/api/search/suggest?q=${word}`,
    '/llms.txt',
    `${url}/sitemap.xml`,
    `${url}/feed.xml`,
    '/api/items',
  ];
  const mentions = async () =>
    (await Promise.all(places.map((place) => anonymous.get(place)))).map(({ text }) =>
      text.includes('/plans'),
    );
  expect(await mentions()).toEqual(places.map(() => true));

  await ok(admin.post(`/api/items/${draft.id}/move`, { collectionId: closed.slug }));
  expect(await mentions()).toEqual(places.map(() => false));
  for (const address of [draft.url, `/api/collections/${open.slug}/page?slug=plans`, file.url]) {
    const answer = await anonymous.get(address).expect(404);
    expect(JSON.stringify([answer.headers, answer.text])).not.toMatch(new RegExp(`${closed.slug}|${word}`));
  }
  const moved = `${url}/docs/${closed.slug}/plans`;
  expect((await admin.get(draft.url)).headers.location).toBe(moved);
  expect(await ok(admin.get(file.url))).toEqual(PNG);
  expect(
    await ok(admin.get('/api/search', { q: word, mode: 'keyword', collection: closed.id })),
  ).toMatchObject({
    hits: [{ id: draft.id }],
  });

  await ok(admin.post(`/api/items/${draft.id}/move`, { collectionId: open.id, slug: 'out' }));
  expect((await anonymous.get(moved)).headers.location).toBe(`${open.url}/out`);
  expect((await ok<AuditEntry[]>(admin.get(`/api/items/${draft.id}/audit`))).at(-1)?.snapshot.widens).toBe(
    true,
  );
});

test('the readers of two collections are compared by who is in them, not only by their kind', async () => {
  const { admin } = await addTenant(stage.cast.admin);
  const add = async (role: string) =>
    (
      await ok(
        admin.post('/api/admin/members', { email: `${unique()}@example.com`, password: unique(), role }),
      )
    ).id;
  const [one, two] = [await add('reader'), await add('author'), await add('moderator')];
  const group = await ok(admin.post('/api/admin/groups', { name: 'Both', memberIds: [one, two] }));
  const kinds = ['restricted', 'restricted', 'tenant', 'public'] as const;
  const [few, more, all, open] = await Promise.all(
    kinds.map((visibility) => addCollection(admin, { visibility })),
  );
  await ok(admin.put(`/api/collections/${few!.id}/members`, { memberIds: [one], groupIds: [] }));
  await ok(admin.put(`/api/collections/${more!.id}/members`, { memberIds: [], groupIds: [group.id] }));
  const compare = (from = few, to = few) =>
    ok(admin.get(`/api/collections/${from!.id}/compare-readers`, { collection: to!.slug }));
  expect(await compare(few, more)).toEqual({ widens: true, anyone: false, gained: 1, lost: 0 });
  expect(await compare(more, few)).toEqual({ widens: false, anyone: false, gained: 0, lost: 1 });
  expect(await compare(more, all)).toEqual({ widens: true, anyone: false, gained: 0, lost: 0 });
  expect(await compare(all, open)).toMatchObject({ widens: true, anyone: true });
});

test('a section is made, filled, renamed, moved to another collection and removed', async () => {
  const { moderator, author } = stage.cast;
  const [a] = [await page('a'), await page('b')];
  const { slug: section } = await ok(moderator.post(sections(), { title: 'A', before: a.id }));
  expect(section).toBe('a-2');
  expect([await tree(), (await outline()).map(({ title }) => title)]).toEqual([
    ['a', 'b'],
    ['A', 'a', 'b'],
  ]);
  await move(a, { parent: section }).expect(204);
  await moderator.patch(sections(), { section, title: 'Basics' }).expect(204);
  expect(await tree()).toEqual([{ Basics: ['a'] }, 'b']);
  await moderator.delete(sections()).query({ section }).expect(409);
  const fresh = await ok(
    author.post('/api/items', { collectionId: stage.collectionId, parent: section, markdown: '# New one' }),
  );
  expect(fresh.slug).toBe('a-2/new-one');

  const other = await addCollection(moderator);
  await moderator.post(`${sections()}/move`, { section, collectionId: other.id }).expect(204);
  expect([await tree(), await tree(other.id)]).toEqual([['b'], [{ Basics: ['a'] }]]);
  for (const item of [a, fresh]) await move(item, { parent: '' }).expect(204);
  await moderator.delete(sections(other.id)).query({ section }).expect(204);
  const entries = await ok<AuditEntry[]>(
    moderator.get('/api/audit', { filter: `kind:section refId:${stage.collectionId}` }),
  );
  expect(entries.map(({ operation }) => operation)).toEqual(['move', 'rename', 'create']);
});

test('any run of moves leaves the tree that a plain list of children gives', async () => {
  const slugs = ['a', 'a/b', 'a/b/c', 'd', 'd/e', 'f'];
  const items: Item[] = [];
  for (const slug of slugs) items.push(await page(slug));
  const kids: Record<string, string[]> = {
    '': ['a', 'd', 'f'],
    a: ['b'],
    b: ['c'],
    c: [],
    d: ['e'],
    e: [],
    f: [],
  };
  const holds = (name: string, other: string): boolean =>
    name === other || kids[name]!.some((kid) => holds(kid, other));
  const drawn = (name: string): unknown[] =>
    kids[name]!.map((kid) => (kids[kid]!.length > 0 ? { [kid]: drawn(kid) } : kid));
  const idOf = (name?: string) => items.find(({ title }) => title === name)?.id;
  const steps = fc.sample(
    fc.tuple(fc.constantFrom(...items), fc.constantFrom(...Object.keys(kids)), fc.nat(3), fc.boolean()),
    { numRuns: 40, seed: 15 },
  );
  for (const [item, parent, index, renames] of steps) {
    const siblings = kids[parent]!.filter((kid) => kid !== item.title);
    const under = parent && (await ok<Item>(stage.live({ id: idOf(parent)! }))).slug;
    const slug = renames ? `${under}/${unique()}` : undefined;
    const { status } = await move(item, { parent: under, before: idOf(siblings[index]) ?? null, slug });
    const { slug: own } = await ok<Item>(stage.live(item));
    if (status === 400 && (holds(item.title, parent) || slug?.startsWith(`${own}/`))) continue;
    for (const name of Object.keys(kids)) kids[name] = kids[name]!.filter((kid) => kid !== item.title);
    kids[parent] = siblings.toSpliced(index, 0, item.title);
    expect([status, await tree()]).toEqual([204, drawn('')]);
  }
});

describe('importing the same folder again', () => {
  const SITE = { ...SECTIONED_SITE, 'docs/index.md': '# Welcome\n\n[Boil](use/boil.md)' };

  test('keeps what was arranged, makes no version for it, and still brings changes; overwriting puts it back', async () => {
    const { moderator } = stage.cast;
    const site = new Imported(moderator);
    await site.from(SITE);
    const imported = await tree(site.slug);
    const [boil, store] = [await site.page('docs/use/boil.md'), await site.page('docs/setup/store.md')];
    const [, first, care] = await outline(site.slug);
    await move(boil, { slug: 'hot/water', parent: care!.slug, before: store.id }).expect(204);
    await ok(moderator.patch(sections(site.slug), { section: care!.slug, title: 'Upkeep' }));
    await ok(moderator.post(`${sections(site.slug)}/move`, { section: care!.slug, before: first!.slug }));
    const arranged = [
      'Welcome',
      { Upkeep: [{ Cleaning: ['Descaling'] }, 'Boiling', 'Storing'] },
      { 'First steps': ['Unbox'] },
    ];
    expect(await tree(site.slug)).toEqual(arranged);

    expect(await site.from(SITE, { prune: true })).toMatchObject({
      created: 0,
      updated: 0,
      pruned: 0,
      unchanged: 5,
    });
    const changed = {
      ...SITE,
      'docs/use/boil.md': '# Boiling\n\nHot.',
      'docs/setup/store.md': '# Storing\n\nDry.',
    };
    expect(await site.from(changed)).toMatchObject({ created: 0, updated: 2 });
    expect(await ok(stage.live(boil))).toMatchObject({ slug: 'hot/water', version: 2 });
    expect(await tree(site.slug)).toEqual(arranged);

    await site.from(changed, { overwrite: true });
    expect([await tree(site.slug), (await ok(stage.live(boil))).slug]).toEqual([imported, 'use/boil']);
    expect(await site.from(changed, { overwrite: true })).toMatchObject({ unchanged: 5 });
  });

  test('never brings a page back from another collection, and neither folder prunes it', async () => {
    const { moderator } = stage.cast;
    const [site, vault] = [new Imported(moderator), new Imported(moderator)];
    const closed = { visibility: 'restricted', prune: true } as const;
    await site.from({ 'a.md': '# A', 'b.md': '# B' });
    await vault.from({ 'b.md': '# Own' }, closed);
    const b = await site.page('b.md');
    await move(b, { collectionId: vault.slug }).expect(409);
    await move(b, { collectionId: vault.slug, slug: 'moved' }).expect(204);
    const changed = { 'a.md': '# A', 'b.md': '# B\n\nMore.' };
    expect(await site.from(changed, { overwrite: true })).toMatchObject({ created: 0, updated: 1 });
    expect(await site.from({ 'a.md': '# A' }, { prune: true })).toMatchObject({ pruned: 0 });
    expect(await vault.from({ 'b.md': '# Own' }, closed)).toMatchObject({ unchanged: 1, pruned: 0 });
    expect(await tree(site.slug)).toEqual(['A']);
    expect(await ok(pageAt('moved', moderator, vault.slug))).toMatchObject({
      id: b.id,
      markdown: '# B\n\nMore.',
    });
  });
});

test("a collection's templates are listed for its authors, by name, and no name is used twice", async () => {
  const { moderator, author } = stage.cast;
  const path = `/api/collections/${stage.collectionId}/templates`;
  const runbook = await ok(moderator.post(path, { name: 'Runbook', markdown: '## Steps', tags: ['ops'] }));
  const decision = await ok(moderator.post(path, { name: 'Decision', markdown: '' }));
  await moderator.post(path, { name: 'runbook', markdown: '' }).expect(409);
  await ok(moderator.patch(`/api/templates/${runbook.id}`, { description: 'For alerts' }));
  expect(await ok(author.get(path))).toMatchObject([
    { name: 'Decision' },
    { markdown: '## Steps', tags: ['ops'], description: 'For alerts' },
  ]);
  await ok(moderator.delete(`/api/templates/${decision.id}`));
  expect(await ok(author.get(path))).toHaveLength(1);
  await ok(moderator.patch(`/api/collections/${stage.collectionId}`, { visibility: 'restricted' }));
  await author.get(path).expect(404);
});
