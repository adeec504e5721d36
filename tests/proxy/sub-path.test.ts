/** A hub that has pages and pictures is restarted under /docs, behind the nginx that the manual describes. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import type { Attachment } from '../../src/contracts/attachments';
import type { Item } from '../../src/contracts/items';
import {
  addCollection,
  addDraft,
  addPublished,
  Caller,
  ok,
  PNG,
  publishDraft,
  signIn,
  upload,
} from '../support/api';
import { useBrowser } from '../support/browser';
import { wholeStream } from '../support/events';
import { ADMIN_EMAIL, freePort, Hub, PASSWORD, ROOT } from '../support/hub';
import { Nginx } from '../support/nginx';
import { PATHS, pathTo, press, signInByForm, sourceText, title } from '../support/panel';
import { heading } from '../support/reader';

const visit = useBrowser();
const hub = new Hub({ TECHDOCS_EMBEDDING_MODEL: 'off' });
const nginx = new Nginx();
let origin: string;
let admin: Caller, anyone: Caller;
let kettle: Item, picture: Attachment;

const KETTLE = '/docs/ui/docs/guide/kettle';
const SAMPLE = '<a href="/ui/docs/guide/tea">';

function urlsIn(answer: unknown): string[] {
  return [...JSON.stringify(answer).matchAll(/"url":"([^"]*)"/g)].map(([, url]) => url!);
}

function pictureWidth(page: Page): Promise<number> {
  return page.getByRole('img', { name: 'Spout' }).evaluate(async (img: HTMLImageElement) => {
    await img.decode();
    return img.naturalWidth;
  });
}

beforeAll(async () => {
  await hub.start();
  const before = await signIn(ADMIN_EMAIL, hub.url);
  const { id: collectionId } = await addCollection(before, { slug: 'guide', name: 'Guide' });
  await addPublished(before, before, {
    collectionId,
    slug: 'tea',
    markdown: '# Tea\n\nGreen tea steeps for two minutes.',
  });
  const { id, version } = await addDraft(before, { collectionId, slug: 'kettle' });
  picture = await ok(upload(before, id));
  const markdown = `---\nurl: /ui/as-written\n---\n# Kettle\n\n![Spout](${picture.url}) [Make tea](tea.md) [Shop](/shop) \`${SAMPLE}\`\n\n\`\`\`mermaid\ngraph LR\n  Fill --> Boil\n\`\`\``;
  await ok(before.patch(`/api/items/${id}/draft`, { version, snapshot: { markdown, title: 'Kettle' } }));
  kettle = await publishDraft(before, before, id);
  await hub.stop();

  const port = await freePort();
  origin = `http://127.0.0.1:${port}`;
  Object.assign(hub.settings, { PUBLIC_URL: `${origin}/docs`, TECHDOCS_PROXY_HOPS: '1' });
  await hub.start();
  const manual = readFileSync(path.join(ROOT, 'docs/deployment.md'), 'utf8');
  const [locations = ''] = /^location \/docs\/ \{[^]*?(?=```)/m.exec(manual) ?? [];
  await nginx.start(port, locations.replaceAll('http://127.0.0.1:1337', hub.url));
  [admin, anyone] = [await signIn(ADMIN_EMAIL, `${origin}/docs`), new Caller(origin)];
});

afterAll(async () => {
  await nginx.stop();
  await hub.remove();
});

test('a stored page leads under the sub-path, with no new version, and nothing else in it changes', async () => {
  const now = await ok<Item>(admin.get(`/api/v1/items/${kettle.id}`));
  expect(now).toMatchObject({ version: kettle.version, markdown: kettle.markdown, url: KETTLE });
  expect(now.frontMatter).toEqual({ url: '/ui/as-written' });
  expect(now.html.match(/(?<=<(?:a href|img src)=")[^"]*/g)).toEqual([
    `/docs${picture.url}`,
    '/docs/ui/docs/guide/tea',
    '/shop',
  ]);
  expect(now.html.replaceAll('="/docs/', '="/')).toBe(kettle.html);
  expect(now.html.match(/<code>.*?<\/code>/)?.[0]).toBe(kettle.html.match(/<code>.*?<\/code>/)?.[0]);
  expect((await anyone.get(`/docs${picture.url}`)).body).toEqual(PNG);
});

test('every url in an answer, a stream and a paging link starts with it', async () => {
  const paths = [
    'collections',
    'collections/guide/tree',
    'items',
    `items/${kettle.id}/attachments`,
    'search?q=tea',
    'site',
  ];
  const { sources, done } = await wholeStream(admin, { message: 'How long does green tea steep?' });
  const answers = await Promise.all(paths.map((one) => ok(admin.get(`/api/${one}`))));
  for (const answer of [...answers, sources, done, await ok(admin.get(`/api/chats/${sources.chatId}`))]) {
    const urls = urlsIn(answer).filter((url) => url !== '/ui/as-written');
    expect(urls).not.toEqual([]);
    expect(urls.filter((url) => !/^\/docs\/(ui|api)\b/.test(url))).toEqual([]);
  }
  expect(done.html).toContain('href="/docs/ui/docs/guide/tea');
  expect((await admin.get('/api/v1/items?size=1')).headers.link).toContain(
    '</docs/api/v1/items?size=1&page=2>; rel="next"',
  );
});

test('agents and crawlers are given addresses that answer', async () => {
  const call = async (name: string, input: object) => {
    const message = { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name, arguments: input } };
    return (await admin.post('/mcp', message).set('Accept', 'application/json, text/event-stream')).text;
  };
  expect(await call('search', { query: 'kettle' })).toContain(`"url":"${origin}${KETTLE}`);
  for (const id of [KETTLE, origin + KETTLE]) expect(await call('read_item', { id })).toContain('Make tea');
  for (const file of ['/robots.txt', '/docs/sitemap.xml', '/docs/feed.xml', '/docs/llms.txt']) {
    const { text } = await anyone.get(file).buffer();
    const addresses = (text.match(/http:\/\/127[^\s<")]*[^\s<").]/g) ?? []).filter(
      (url) => !url.endsWith('/mcp'),
    );
    expect(addresses).not.toEqual([]);
    for (const url of addresses) expect([url, (await fetch(url)).status]).toEqual([url, 200]);
  }
});

test('redirects stay under it, and a health check may come straight to the port', async () => {
  const places = ['/docs/', '/docs/ui/docs/guide/Kettle', '/docs/admin/plugins/trash'];
  const answers = await Promise.all(places.map((place) => anyone.get(place)));
  expect(answers.map(({ headers }) => headers.location)).toEqual([
    '/docs/ui',
    KETTLE,
    `/docs/admin${PATHS.trash}`,
  ]);
  expect((await new Caller(hub.url).get('/healthz')).status).toBe(200);
});

test('an address that is pasted as the hub gave it out is stored without the sub-path', async () => {
  const { id } = await addPublished(admin, admin, {
    collectionId: 'guide',
    markdown: `# Pasted\n\n[Kettle](${KETTLE})`,
  });
  expect(await hub.query('SELECT html FROM item_versions WHERE item_id = $1', [id])).toEqual([
    { html: expect.stringContaining('href="/ui/docs/guide/kettle"') },
  ]);
  expect(await ok(admin.get(`/api/items/${kettle.id}/backlinks`))).toMatchObject([{ id }]);
});

// A visit fails on any request that strays outside /docs, since nginx refuses it.
test('in Chromium, a visitor reads and searches, signs in, and goes on to the panel', async () => {
  const { page } = await visit(origin);
  await page.goto('/docs');
  await page.getByRole('link', { name: 'Kettle' }).click();
  expect(await pictureWidth(page)).toBe(1);
  await page.reload();
  await page.getByRole('img', { name: 'Diagram' }).waitFor();
  await page.getByRole('link', { name: 'Make tea' }).click();
  await heading(page, 'Tea');
  await page.getByRole('combobox', { name: 'Search' }).fill('spout kettle');
  await page.keyboard.press('Enter');
  await page.locator('.hit a', { hasText: 'Kettle' }).first().waitFor();

  await page.getByRole('link', { name: 'Sign in' }).click();
  await page.getByLabel('E-mail').fill(ADMIN_EMAIL);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: /^Account of/ }).click();
  await press(page, 'Admin panel');
  await title(page, 'Home');
  expect(new Set((await page.context().cookies()).map((cookie) => cookie.path))).toEqual(
    new Set(['/docs', '/docs/admin']),
  );
  await page.getByRole('link', { name: 'Open the reader' }).click();
  await heading(page, 'Library');
});

test("in Chromium, the panel's own door, its editor and the API reference work", async () => {
  const { page } = await visit(origin);
  await page.goto('/docs/admin');
  await signInByForm(page, ADMIN_EMAIL);
  await title(page, 'Home');
  await page.goto(`/docs/admin${pathTo('editor', kettle.id)}`);
  expect(await pictureWidth(page)).toBe(1);
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'lid.png', mimeType: 'image/png', buffer: PNG });
  await page.locator('.cm-line', { hasText: '![lid](' }).waitFor();
  expect(await sourceText(page)).toMatch(/!\[lid\]\(\/api\/attachments\//);

  const reference = await page.context().newPage();
  await reference.goto('/docs/api/docs');
  await reference.getByText("The reader's token for a browser").click();
  await press(reference, 'Try it out');
  await press(reference, 'Execute');
  await reference.locator('.live-responses-table', { hasText: '"jwt"' }).waitFor();
});
