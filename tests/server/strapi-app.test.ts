/** One story, in order: an app that is in use takes the hub in, builds on it, and takes it out again. */
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { Caller, ok, PNG, unique } from '../support/api';
import { useBrowser } from '../support/browser';
import { createDatabase, ROOT } from '../support/hub';
import { menuLink, press, title } from '../support/panel';
import { contentType, StrapiApp, TARBALL } from '../support/strapi-app';

jest.setTimeout(TARBALL ? 1_800_000 : 300_000);

const OWNER = { email: 'owner@example.com', password: 'Password-1234' };
const USER = { email: 'user@example.com', password: 'Password-5678' };
const EXAMPLE = [
  ...readFileSync(path.join(ROOT, 'docs/strapi.md'), 'utf8').matchAll(/```ts\n(.*?)```/gs),
].map(([, code]) => code!);
/** Answers with what the hub's services give or refuse to a member, and with the events so far. */
const PROBE = `
import { hubServices } from 'techdocs-hub/strapi';
const events = [];
strapi.eventHub.subscribe(async (name) => void (name.startsWith('techdocs.') && events.push(name)));
export default { routes: [{ method: 'POST', path: '/probe', config: { auth: false }, async handler(ctx) {
  const { as, service, call, input } = ctx.request.body;
  const hub = hubServices(strapi);
  const answer = await hub[service][call](await hub.actors.member(as), ...input).catch(({ status }) => ({ refused: status }));
  await new Promise((resolve) => setTimeout(resolve, 50));
  ctx.body = { ...answer, events: events.splice(0) };
} }] };`;

const visit = useBrowser();
let app: StrapiApp;
let anyone: Caller;
let owner: Caller;
let user: Caller;
let before: unknown;

const bearer = (token: string) => new Caller(app.url, { Authorization: `Bearer ${token}` });
const articles = async (): Promise<string[]> =>
  (await app.query<{ title: string }>('SELECT title FROM articles ORDER BY id')).map((row) => row.title);

/** What the app's own visitors and clients get. */
async function appAsSeen(): Promise<unknown> {
  const answers = await Promise.all([
    anyone.get('/'),
    anyone.get('/robots.txt'),
    anyone.get('/sitemap.xml'),
    anyone.get('/api/nothing'),
    anyone.get('/api/articles'),
    anyone.get('/api/articles').set('Origin', 'https://example.com'),
    anyone.post('/api/auth/local', { identifier: USER.email, password: 'wrong' }),
    user.get('/api/users/me'),
    owner.get('/users-permissions/advanced'),
    owner.get('/admin/users/me'),
    owner.get('/upload/files'),
  ]);
  return answers.map(({ status, text, headers }) => {
    const { date: _date, 'x-ratelimit-remaining': _left, 'x-ratelimit-reset': _reset, ...rest } = headers;
    return { status, text, headers: rest };
  });
}

/** Set under scripts/with-services.sh. */
const SMTP_URL = process.env.TECHDOCS_TEST_SMTP ?? '';

async function restart(files: Record<string, string>): Promise<void> {
  await app.stop();
  app.write(files);
  app.compile();
  await app.start();
}

beforeAll(async () => {
  const DATABASE_URL = await createDatabase(process.env.TECHDOCS_TEST_DATABASE_URL ?? '');
  app = new StrapiApp({ DATABASE_URL, SMTP_URL, TECHDOCS_EMBEDDING_MODEL: 'off' });
  await restart({});
  anyone = new Caller(app.url);
  owner = bearer(
    (await ok(anyone.post('/admin/register-admin', { ...OWNER, firstname: 'Owner' }))).data.token,
  );
  user = bearer((await ok(anyone.post('/api/auth/local/register', { ...USER, username: 'user' }))).jwt);
  await ok(owner.post('/content-manager/collection-types/api::article.article', { title: 'Ours' }));
  await ok(owner.post('/upload').attach('files', PNG, 'pixel.png'));
  before = await appAsSeen();

  await app.stop();
  app.installHub();
  app.write({
    'config/plugins.ts': EXAMPLE[0]!,
    'src/index.ts': EXAMPLE[1]!,
    'src/api/probe/routes/probe.ts': PROBE,
    ...contentType('article', {
      title: { type: 'string' },
      page: { type: 'customField', customField: 'plugin::techdocs.page' },
    }),
    'docs/bread.md': '# Sourdough\n\nKnead the flour with water and salt.',
    'secrets/vault.md': '# The vault\n\nIts flour is kept under lock.',
  });
  app.build();
  await app.start();
});

afterAll(() => app.remove());

test('the app answers as it did, to those who were signed in too', async () => {
  expect(await appAsSeen()).toEqual(before);
  await ok(anyone.post('/api/auth/local/register', { ...USER, email: 'new@example.com', username: 'new' }));
});

if (TARBALL) {
  test.each(['@strapi/strapi', '@strapi/admin', 'react', 'styled-components'])('there is one %s', (name) => {
    expect(app.npm('ls', '--all', '--parseable', name).trim().split('\n')).toHaveLength(1);
  });
}

test("the command imports into the app's database, and the manual's example hears of it", async () => {
  for (const words of ['docs --collection handbook --visibility public', 'secrets --collection secrets'])
    expect(await app.run(['import', ...words.split(' ')])).toMatchObject({ code: 0 });
  expect((await ok(anyone.get('/api/search', { q: 'flour' }))).hits).toMatchObject([{ title: 'Sourdough' }]);
  expect(await articles()).toEqual(['Ours', 'New in the docs: Sourdough']);
  expect(await ok(anyone.get('/help/flour'))).toEqual([
    { title: 'Sourdough', url: '/ui/docs/handbook/bread#sourdough' },
  ]);
});

test("the app's super admin is the hub's, and makes one of its users a member", async () => {
  expect(await ok(owner.get('/api/me'))).toMatchObject({ email: OWNER.email, role: 'super-admin' });
  expect(await ok(user.get('/help/flour'))).toHaveLength(1);
  await ok(owner.post('/api/admin/members', { email: USER.email, role: 'author' }));
  expect(await ok(user.get('/help/flour'))).toHaveLength(2);
  await ok(anyone.post('/api/auth/local', { identifier: USER.email, password: USER.password }));
  await user.get('/api/articles').expect(403);
});

test("the hub invites members of its own, and leaves the app's mail and backups to the app", async () => {
  const { link } = await ok(owner.post('/api/admin/invitations', { email: 'invited@example.com' }));
  expect(link.mail).toBe(SMTP_URL ? 'sent' : 'off');
  await ok(anyone.post('/api/password', { code: link.url.split('#code=')[1], password: USER.password }));
  await ok(anyone.post('/api/auth/local', { identifier: 'invited@example.com', password: USER.password }));
  expect((await ok(owner.get('/email/settings'))).config.provider).toBe('sendmail');
  expect((await owner.get('/api/super-admin/backup').expect(409)).body.code).toBe('no_backups');
});

test('services keep to the rights of their actor, and events follow each commit', async () => {
  const probe = (as: string, name: string, ...input: unknown[]) =>
    ok(anyone.post('/api/probe', { as, service: name.split('.')[0], call: name.split('.')[1], input }));
  const told = (...names: string[]) => ({ events: names.map((name) => `techdocs.item.${name}`) });
  const { id: collectionId } = await ok(owner.get('/api/collections/secrets'));
  const draft = await probe(USER.email, 'items.create', {
    collectionId,
    markdown: '# Rye\n\nRye bakes for two hours.',
  });
  expect(draft).toMatchObject({ status: 'draft', ...told('created') });
  expect(await probe(USER.email, 'items.create', { markdown: 1 })).toEqual({ refused: 400, ...told() });
  expect(await probe(OWNER.email, 'items.get', draft.id)).toEqual({ refused: 404, ...told() });
  expect(await probe(USER.email, 'items.submit', draft.id)).toEqual(told('submitted'));
  expect(await probe(USER.email, 'items.approve', draft.id)).toEqual({ refused: 403, ...told() });
  expect(await probe(OWNER.email, 'items.approve', draft.id, { version: 9 })).toEqual({
    refused: 409,
    ...told(),
  });
  expect(await probe(OWNER.email, 'items.approve', draft.id)).toEqual(told('published'));
  expect(
    (await probe(USER.email, 'chat.ask', { message: 'How long does rye bake?' })).citations,
  ).toMatchObject([{ itemId: draft.id }]);
  expect(await probe(OWNER.email, 'items.delete', draft.id)).toEqual(told('deleted'));
  expect((await probe(USER.email, 'items.list', { collection: 'secrets' })).total).toBe(1);
  expect(await probe(OWNER.email, 'items.restore', draft.id)).toEqual(told('restored'));
});

test("in Chromium, the app's pages and the hub's stand side by side, and an article points at a page", async () => {
  const { page, expectError } = await visit(app.url);
  // Strapi's panel asks for features that the app has not set up.
  expectError(/404.*\/(ai-[\w-]+|preview\/url)\b/);
  await page.goto('/admin');
  await page.locator('input[name=email]').fill(OWNER.email);
  await page.locator('input[name=password]').fill(OWNER.password);
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'Hello Owner' }).waitFor();
  await page.getByRole('link', { name: 'TechDocs Hub' }).first().click();
  await menuLink(page, 'Pages').click();
  await page.getByRole('link', { name: 'Sourdough' }).click();
  await title(page, 'Sourdough');
  await page.locator('.prose').getByText('Knead the flour').waitFor();

  await page.getByRole('link', { name: 'Content Manager' }).first().click();
  await page.getByRole('gridcell', { name: 'Ours' }).click();
  await page.getByRole('combobox', { name: 'page' }).pressSequentially('knead');
  await page.getByRole('option', { name: /Sourdough/ }).click();
  await press(page, 'Save');
  await page.getByText('Saved document').waitFor();
  await page.reload();
  const address = await page.getByRole('link', { name: 'Open', exact: true }).getAttribute('href');
  expect(await page.getByRole('combobox', { name: 'page' }).inputValue()).toBe('Sourdough');

  await page.goto(address!);
  await page.getByText('Knead the flour').waitFor();
});

test('a table or a route that both have stops the start, and a prefix makes room', async () => {
  await expect(restart(contentType('item', {}))).rejects.toThrow('both need the table "items"');
  await expect(restart(contentType('item', {}, 'stock_items'))).rejects.toThrow(
    'both have the route /api/items',
  );
  await restart({
    'config/plugins.ts': EXAMPLE[0]!.replace('techdocs()', "techdocs({ apiPrefix: '/hub' })"),
  });
  expect(await ok(anyone.get('/api/hub/items'))).toMatchObject([{ title: 'Sourdough' }]);
  expect((await anyone.get('/ui/sitemap.xml').buffer()).text).toContain('/ui/docs/handbook/bread</loc>');
  expect((await anyone.get('/api/items').expect(403)).body.error.name).toBe('ForbiddenError');
  const { page } = await visit(app.url);
  await page.goto('/ui/docs/handbook/bread');
  await page.getByText('Knead the flour').waitFor();
});

test('without the line, the app works and the pages stay', async () => {
  for (const ours of ['src/index.ts', 'src/api/probe'])
    rmSync(path.join(app.folder, ours), { recursive: true });
  await restart({
    'config/plugins.ts': 'export default () => ({});',
    ...contentType('article', { title: { type: 'string' } }),
  });
  await anyone.get('/api/hub/items').expect(404);
  await ok(user.get('/api/users/me'));
  expect(
    (await ok(owner.get('/content-manager/collection-types/api::article.article'))).results,
  ).toHaveLength(2);
  expect(await app.query('SELECT FROM items')).toHaveLength(3);
});

test('a missing extension, or SQLite, stops the start with what to do', async () => {
  const name = unique();
  await app.query(`CREATE ROLE ${name} LOGIN PASSWORD '${name}'`);
  await app.query(`CREATE DATABASE ${name} OWNER ${name}`);
  app.settings.DATABASE_URL = `postgres://${name}:${name}@${new URL(app.settings.DATABASE_URL!).host}/${name}`;
  await expect(restart({ 'config/plugins.ts': EXAMPLE[0]! })).rejects.toThrow('run CREATE EXTENSION vector');

  const sqlite = {
    'config/database.ts': `export default () => ({ connection: { client: 'sqlite', connection: { filename: 'a.db' }, useNullAsDefault: true } });`,
    // The driver takes minutes to compile, and the refusal has to come before its first use.
    'node_modules/better-sqlite3/index.js': 'module.exports = null;',
  };
  app.settings.NODE_PATH = path.join(app.folder, 'node_modules');
  await expect(restart(sqlite)).rejects.toThrow('this app uses SQLite');
});
