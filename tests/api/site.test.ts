import { DomUtils, parseDocument } from 'htmlparser2';
import type { Response } from 'supertest';
import type { Collection } from '../../src/contracts/collections';
import { LIMITS } from '../../src/contracts/limits';
import type { Site } from '../../src/contracts/site';
import {
  addCollection,
  addDraft,
  addPublished,
  Caller,
  ok,
  PNG,
  publishDraft,
  signIn,
  unique,
  type PageFields,
} from '../support/api';
import { sharedHub } from '../support/hub';
import { addTenant, importPages, type TestTenant } from '../support/tenant';

const HOSTILE = '</title><script>alert(1)</script>"><img src=x> & {{head}} $&';

let superAdmin: Caller;
let tenant: TestTenant;
let admin: Caller;
let open: Collection;
const anyone = new Caller();

const publish = (fields: Partial<PageFields>) =>
  addPublished(admin, admin, { collectionId: open.id, ...fields });
const change = (body: object) => admin.patch('/api/admin/site', body);
const textAt = async (url: string, caller = anyone) => (await caller.get(url).buffer()).text;

function find(text: string, tag: string) {
  return DomUtils.getElementsByTagName(tag, parseDocument(text, { xmlMode: text.startsWith('<?xml') }));
}
const textsOf = (text: string, tag: string) => find(text, tag).map(DomUtils.textContent);
const linksOf = (html: string, rel: string) =>
  find(html, 'link')
    .map(({ attribs }) => attribs)
    .filter((link) => link.rel === rel);

beforeAll(async () => {
  superAdmin = await signIn();
});

beforeEach(async () => {
  tenant = await addTenant(superAdmin);
  admin = tenant.admin;
  open = await addCollection(admin, { name: 'Handbook' });
});

describe('the first HTML', () => {
  test('it holds the text once, the tree, the neighbours and the canonical address', async () => {
    await importPages(admin, open.slug, {
      'about.md': '# About',
      'use/a.md': '# Filling',
      'use/b.md': '# Boiling\n\nFirst.\n\nWait for the **whistle**. ![Chart](https://pictures.invalid/a.png)',
      'use/c.md': '# Pouring',
    });
    const html = await textAt(`${open.url}/use/b?utm_source=mail`);
    expect(html.match(/whistle/g)).toHaveLength(1);
    expect(textsOf(html, 'article')[0]).toContain('Wait for the whistle.');
    expect(textsOf(html, 'a')).toEqual(
      expect.arrayContaining(['Use', 'Filling', 'Previous Filling', 'Next Pouring', 'Chart']),
    );
    expect(find(html, 'img')).toEqual([]);
    expect(linksOf(html, 'canonical')).toMatchObject([{ href: `${anyone.url}${open.url}/use/b` }]);
    expect(textsOf(await textAt(tenant.url), 'a')).toEqual(expect.arrayContaining(['Handbook', 'Boiling']));
  });

  test('a translated page names its language and the others', async () => {
    const inLanguage = (language: string) =>
      publish({ markdown: `---\nlanguage: ${language}\ntranslationKey: a\n---\n# ${language}` });
    const [english, french] = [await inLanguage('en'), await inLanguage('fr')];
    const html = await textAt(french.url);
    expect(find(html, 'html')[0]?.attribs.lang).toBe('fr');
    expect(linksOf(html, 'alternate').filter((link) => link.hreflang)).toMatchObject([
      { hreflang: 'fr', href: anyone.url + french.url },
      { hreflang: 'en', href: anyone.url + english.url },
    ]);
  });

  test('it is a 304 until anything in it changes, by whatever hand', async () => {
    const [page, other] = [await publish({ slug: 'a' }), await publish({ slug: 'b', title: 'Sibling' })];
    let last: Response = await anyone.get(page.url);
    const again = async () => (last = await anyone.get(page.url).set('If-None-Match', last.headers.etag!));
    await addDraft(admin, { collectionId: open.id });
    expect((await again()).status).toBe(304);
    await sharedHub().query(
      `INSERT INTO folders (tenant_id, collection_id, slug, title) VALUES ($1, $2, 'b', 'Label')`,
      [tenant.id, open.id],
    );
    expect((await again()).text).toContain('Next</small> <bdi>Label');
    await ok(admin.delete(`/api/items/${other.id}/soft`));
    expect((await again()).text).not.toContain('Label');
    await ok(admin.put('/api/admin/settings', { publicChat: true }));
    expect(textsOf((await again()).text, 'a')).toContain('Chat');
  });

  test("a member's holds what they may read, and leaves nothing for the next visitor", async () => {
    const word = unique();
    const closed = await addCollection(admin, { name: word, visibility: 'restricted' });
    const secret = await publish({ collectionId: closed.id, markdown: `# Plans\n\n${word}` });
    const page = await publish({});
    await ok(admin.post(`/api/items/${page.id}/draft`, { snapshot: { markdown: word } }));
    const { text, headers } = await admin.get(secret.url);
    expect([textsOf(text, 'article')[0], headers['cache-control']]).toEqual([
      expect.stringContaining(word),
      'private, no-store',
    ]);
    expect(text).toContain('<meta name="robots" content="noindex">');
    for (const url of [secret.url, page.url, tenant.url]) {
      expect(await textAt(url, admin)).toContain(admin.email);
      expect(await textAt(url)).not.toMatch(new RegExp(`${word}|${admin.email}|draftStatus`));
    }
  });

  test('hostile titles and names stay text in it, and in the feed and the sitemap', async () => {
    await ok(change({ name: HOSTILE, links: [{ label: '"><img>', url: 'https://example.com/"><img>' }] }));
    const page = await publish({
      title: HOSTILE,
      description: `${HOSTILE}\u0001`,
      tags: ['"><img>'],
      markdown: 'Text.',
      slug: 'a',
    });
    const html = await textAt(page.url);
    expect(textsOf(html, 'title')).toEqual([`${HOSTILE} · Handbook`]);
    expect(textsOf(html, 'h1')).toEqual([HOSTILE]);
    expect(find(html, 'img')).toEqual([]);
    const inline = find(html, 'script').filter(({ attribs }) => !attribs.src);
    expect(inline.map((script) => JSON.parse(DomUtils.textContent(script)).site.name)).toEqual([HOSTILE]);
    const feed = await textAt(`${tenant.url}/feed.xml`);
    expect([...textsOf(feed, 'title'), ...textsOf(feed, 'summary')]).toEqual([HOSTILE, HOSTILE, HOSTILE]);
    expect(textsOf(await textAt(`${tenant.url}/sitemap.xml`), 'loc')).toEqual([anyone.url + page.url]);
  });
});

describe('the sitemap and the feed', () => {
  const listed = async (caller = anyone) => ({
    sitemap: textsOf(await textAt(`/sitemap.xml?tenant=${tenant.slug}`, caller), 'loc'),
    feed: find(await textAt(`/feed.xml?tenant=${tenant.slug}`, caller), 'entry').map(
      (entry) => DomUtils.getElementsByTagName('link', entry)[0]?.attribs.href,
    ),
  });

  test('they hold public pages alone, whoever asks, and lose one that is closed at once', async () => {
    const page = await publish({ slug: 'отчёт' });
    await addDraft(admin, { collectionId: open.id });
    await publish({ collectionId: (await addCollection(admin, { visibility: 'tenant' })).id });
    await ok(admin.post(`/api/items/${(await publish({})).id}/moderate/archive`));
    const only = [anyone.url + page.url];
    for (const caller of [admin, superAdmin, anyone])
      expect(await listed(caller)).toEqual({ sitemap: only, feed: only });
    expect((await anyone.get(page.url)).status).toBe(200);

    await ok(admin.patch(`/api/collections/${open.id}`, { visibility: 'restricted' }));
    expect(await listed()).toEqual({ sitemap: [], feed: [] });
    expect((await anyone.get(page.url)).status).toBe(404);
    expect((await admin.get('/feed.xml', { collection: open.id })).status).toBe(404);
  });

  test('a page that moves into a closed collection leaves no trace, and one that leaves it is found', async () => {
    const closed = await addCollection(admin, { visibility: 'restricted' });
    const page = await publish({ slug: 'a' });
    const move = ({ id }: Collection) => ok(admin.post(`/api/items/${page.id}/move`, { collectionId: id }));
    expect([(await anyone.get(page.url)).status, (await listed()).feed.length]).toEqual([200, 1]);
    await move(closed);
    const { status, text } = await anyone.get(page.url);
    expect([status, text.includes(closed.slug), await listed()]).toEqual([
      404,
      false,
      { sitemap: [], feed: [] },
    ]);
    expect((await admin.get(page.url)).headers.location).toBe(`${closed.url}/a`);
    await move(open);
    expect(await anyone.get(`${closed.url}/a`)).toMatchObject({
      status: 301,
      headers: { location: page.url },
    });
  });

  test('a long sitemap is an index of parts, which together hold each page once', async () => {
    const pages = [await publish({}), await publish({}), await publish({})];
    const index = await textAt('/sitemap.xml?size=2', tenant.anonymous);
    expect(find(index, 'sitemapindex')).toHaveLength(1);
    const parts = await Promise.all(
      textsOf(index, 'loc').map(async (url) => textsOf(await (await fetch(url)).text(), 'loc')),
    );
    const urls = pages.map(({ url }) => anyone.url + url);
    expect(parts).toEqual([urls.slice(0, 2), urls.slice(2)]);
    expect((await tenant.anonymous.get('/sitemap.xml?size=2&page=3')).status).toBe(404);
    expect((await anyone.get(`${tenant.url}/sitemap.xml?page=x`)).status).toBe(400);
  });

  test('a changed page comes first in the feed, as a new entry', async () => {
    const page = await publish({ title: 'Older' });
    await publish({ title: 'Newer' });
    const before = textsOf(await textAt(`${tenant.url}/feed.xml`), 'id');
    await ok(admin.post(`/api/items/${page.id}/draft`, { snapshot: { markdown: 'Mended words.' } }));
    await publishDraft(admin, admin, page.id);
    const feed = await textAt(`${tenant.url}/feed.xml`);
    expect(textsOf(feed, 'summary')).toEqual(['Mended words.', 'Some text.']);
    expect(textsOf(feed, 'id').map((id) => before.includes(id))).toEqual([true, false, true]);
  });
});

describe("a tenant's look", () => {
  test('a change keeps the rest, shows in the reader, and is audited', async () => {
    await ok(change({ name: 'Acme Docs', accent: '#F80' }));
    const links = [{ label: 'Status', url: 'https://status.example.com' }];
    expect(await ok(change({ links }))).toMatchObject({ name: 'Acme Docs', accent: '#ff8800', links });
    const html = await textAt(tenant.url);
    expect(textsOf(html, 'a')).toEqual(expect.arrayContaining(['Acme Docs', 'Status']));
    expect(await textAt(linksOf(html, 'stylesheet').at(-1)!.href!)).toMatch(/--primary: #[\da-f]{6};/);
    expect(await ok(admin.get('/api/audit', { filter: `refId:site:${tenant.id}` }))).toHaveLength(2);
    expect(await ok(change({ accent: null }))).toMatchObject({ accent: null, links });
  });

  test('what is no colour, link or published page is refused by its field', async () => {
    const { id: homeId } = await addDraft(admin, { collectionId: open.id });
    const links = [
      'javascript:alert(1)',
      '//example.com',
      '/\\example.com',
      '/\t/example.com',
      'example.com',
    ];
    for (const [field, body] of [
      ['accent', { accent: 'red;}body{' }],
      ['accent', { accent: '#123456;}' }],
      ['name', { name: ' ' }],
      ['homeId', { homeId }],
      ...links.map((url) => ['links.0.url', { links: [{ label: 'A', url }] }] as const),
    ] as const) {
      const answer = await change(body);
      expect([body, answer.status, Object.keys(answer.body.errors)]).toEqual([body, 400, [field]]);
    }
  });

  test('a picture is served at an address of its own, in a sandbox, until it is replaced', async () => {
    const put = (name: string, bytes: Buffer) =>
      admin.put('/api/admin/site/icon').attach('file', bytes, name);
    const first = (await ok<Site>(put('a.png', PNG))).icon!.url;
    expect((await anyone.get(first)).body).toEqual(PNG);
    const { icon } = await ok<Site>(
      put('a.svg', Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"><script/></svg>')),
    );
    expect((await anyone.get(icon!.url)).headers).toMatchObject({
      'content-type': 'image/svg+xml',
      'content-security-policy': expect.stringContaining('sandbox'),
    });
    expect(linksOf(await textAt(tenant.url), 'icon')).toMatchObject([{ href: icon!.url }]);
    expect((await anyone.get(first)).status).toBe(404);
    expect((await put('a.png', Buffer.from('<html>'))).status).toBe(415);
    expect((await put('a.png', Buffer.concat([PNG, Buffer.alloc(LIMITS.sitePictureBytes)]))).status).toBe(
      413,
    );
    expect(await ok(admin.delete('/api/admin/site/icon'))).toMatchObject({ icon: null });
  });

  test('the site opens with its home page, for those who may read it', async () => {
    const page = await publish({ slug: unique() });
    await ok(change({ homeId: page.id }));
    expect((await anyone.get(tenant.url)).headers.location).toBe(page.url);
    expect(textsOf(await textAt(`${tenant.url}/library`), 'h1')).toEqual(['Library']);
    await ok(admin.patch(`/api/collections/${open.id}`, { visibility: 'tenant' }));
    expect((await admin.get(tenant.url)).headers.location).toBe(page.url);
    const { status, text } = await anyone.get(tenant.url);
    expect([status, text.includes(page.slug)]).toEqual([200, false]);
    expect(await ok(tenant.anonymous.get('/api/site'))).toMatchObject({ home: null });
  });
});

describe("a tenant's host name", () => {
  const give = (host: string, { id } = tenant) =>
    superAdmin.patch(`/api/super-admin/tenants/${id}`, { host });

  test('it opens that tenant, stands in its canonical addresses, and shows no other', async () => {
    const host = `${unique()}.example.com`;
    const page = await publish({ slug: 'a' });
    await ok(give(host.toUpperCase()));
    const there = new Caller(anyone.url, { Host: host });
    const site = anyone.url.replace('127.0.0.1', host);
    expect((await there.get(`/ui/docs/${open.slug}/a?x`)).headers.location).toBe(`${page.url}?x`);
    expect(await ok(there.get('/api/items'))).toMatchObject([{ id: page.id }]);
    expect(await textAt('/robots.txt', there)).toContain(`\nSitemap: ${site}/sitemap.xml\n`);
    for (const file of ['/sitemap.xml', '/feed.xml', '/llms.txt'])
      expect(await textAt(file, there)).toContain(site + page.url);
    for (const caller of [there, anyone, new Caller(anyone.url, { Host: 'forged.example.com' })])
      expect(linksOf(await textAt(page.url, caller), 'canonical')).toMatchObject([{ href: site + page.url }]);
    expect((await there.get('/ui/t/other')).headers.location).toBe(`${anyone.url}/ui/t/other`);

    await ok(superAdmin.patch(`/api/super-admin/tenants/${tenant.id}`, { suspended: true }));
    for (const url of [page.url, '/sitemap.xml', '/api/items'])
      expect((await there.get(url)).status).toBe(404);
  });

  test("one that is another's, or no host name, is refused, and a tenant admin cannot take one", async () => {
    const host = `${unique()}.example.com`;
    await ok(give(host, await addTenant(superAdmin)));
    expect((await give(host)).body).toMatchObject({ status: 409, code: 'host_taken' });
    for (const wrong of [
      'https://a.example.com',
      'a.example.com:80',
      'a.example.com/docs',
      '127.0.0.1',
      'localhost',
    ])
      expect([wrong, (await give(wrong)).status]).toEqual([wrong, 400]);
    expect((await change({ host: `a.${host}` })).status).toBe(400);
  });
});
