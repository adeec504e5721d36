import type { Page } from 'playwright-core';
import type { Role } from '../../src/contracts/roles';
import { addDraft, addMember, ok, signIn, type Caller } from '../support/api';
import { useBrowser } from '../support/browser';
import { PASSWORD } from '../support/hub';
import {
  menuLink,
  openPanel,
  PATHS,
  pathTo,
  press,
  save,
  signInByForm,
  title,
  typeAtEnd,
} from '../support/panel';
import { useStage } from '../support/stage';

const visit = useBrowser();
const stage = useStage();

const change = ({ id }: Caller, body: object) => ok(stage.cast.admin.patch(`/api/admin/members/${id}`, body));
const signInForm = (page: Page) => page.getByRole('button', { name: 'Sign in' }).waitFor();

test('a page written through the API belongs to the same member in the panel, and the reverse', async () => {
  const author = await addMember(stage.cast.admin, 'author');
  const viaApi = await addDraft(author, { collectionId: stage.collectionId });
  const { page } = await visit(author.url);
  await page.goto('/admin');
  await signInByForm(page, author.email);
  await page.getByRole('region', { name: 'My drafts' }).getByRole('link', { name: viaApi.title }).click();
  await typeAtEnd(page, ' More.');
  await save(page, 2);

  await page.goto(`/admin${pathTo('editor', 'new')}?collection=${stage.collectionId}`);
  await page.getByLabel('Title').fill('From the panel');
  await save(page, 1);
  const drafts = await ok(author.get('/api/items', { set: 'moderation.draft', sort: 'createdAt' }));
  const owned = { ownerId: author.id, author: { id: author.id } };
  expect(drafts).toMatchObject([
    { ...owned, id: viaApi.id, version: 2 },
    { ...owned, title: 'From the panel' },
  ]);
  await ok(stage.save(drafts[1], { markdown: 'From the API.' }, author));
  await stage.save({ ...drafts[1], version: 2 }, { markdown: 'Not mine.' }, stage.cast.other).expect(404);
});

test('demoting and blocking hold from the next request, in the panel and in the API', async () => {
  const member = await addMember(stage.cast.admin, 'moderator');
  const item = await stage.submitted();
  const visited = await visit(member.url);
  const page = await openPanel(visited, member, pathTo('review', item.id));
  await page
    .getByRole('region', { name: 'Quality' })
    .getByText(/\d words?/)
    .waitFor();
  visited.expectError(/40[134]/);

  await change(member, { role: 'author' });
  await member.get('/api/items/moderation/review-queue').expect(403);
  await press(page, 'Approve');
  await title(page, 'Home');
  expect(await menuLink(page, 'Review').count()).toBe(0);
  expect((await stage.working(item)).status).toBe('submitted');

  await page.getByText('Nothing is waiting for you.').waitFor();
  await change(member, { blocked: true });
  await member.get('/api/me').expect(401);
  await menuLink(page, 'Pages').click();
  await signInForm(page);
  visited.expectError(/400/);
  await signInByForm(page, member.email);
  await page.getByText('Your account has been suspended').waitFor();
});

const WRITE = ['Home', 'Pages', 'Reports'];
const MODERATE = [...WRITE, 'Review', 'Collections', 'Arrange', 'Imports', 'Audit trail', 'Trash'];
const TENANT = [
  ...MODERATE,
  'Members',
  'Groups',
  'Models',
  'Synonyms',
  'Appearance',
  'Settings',
  'Status',
  'Find and erase',
];

test.each<[Role, string[], string]>([
  ['author', WRITE, PATHS.queue],
  ['moderator', MODERATE, PATHS.members],
  ['tenant-admin', TENANT, PATHS.tenants],
])('the role %s is shown only pages that it can use', async (role, links, closed) => {
  const member = await addMember(stage.cast.admin, role);
  const page = await openPanel(await visit(member.url), member, closed);
  await title(page, 'Home');
  const shown = await page.locator('.hub-nav-links a').allTextContents();
  expect(shown.map((text) => text.replace(/\d+$/, ''))).toEqual(links);
});

test('one sign-in serves the panel and the reader, and signing out of either ends both', async () => {
  const { author } = stage.cast;
  const { page, expectError } = await visit(author.url);
  // Strapi signs out twice.
  expectError(/401.*\/admin\/logout/);
  await page.goto('/admin');
  await signInByForm(page, author.email);
  await title(page, 'Home');
  await page.getByRole('link', { name: 'Open the reader' }).click();
  await page.getByRole('button', { name: 'Account' }).click();
  await page.getByRole('button', { name: 'Sign out' }).click();
  await page.getByRole('link', { name: 'Sign in' }).first().waitFor();
  await page.goto('/admin');
  await signInByForm(page, author.email);
  await press(page, 'Sign out');
  await signInForm(page);
  expect(await (await page.request.get('/api/session')).json()).toEqual({ jwt: null });
});

test("a password that a member sets in Strapi's profile opens the API too", async () => {
  const member = await addMember(stage.cast.admin, 'author');
  const visited = await visit(member.url);
  const page = await openPanel(visited, member);
  await page.getByRole('link', { name: member.email }).click();
  await page.locator('input[name=currentPassword]').fill(PASSWORD);
  for (const name of ['password', 'confirmPassword'])
    await page.locator(`input[name=${name}]`).fill('4 Plain words');
  visited.expectError(/401/);
  await Promise.all([
    page.waitForResponse((answer) => answer.request().method() === 'PUT'),
    press(page, 'Save'),
  ]);
  await member.get('/api/me').expect(401);
  expect((await signIn(member.email, member.url, '4 Plain words')).id).toBe(member.id);
});

test('an address of the released panel leads to the same page', async () => {
  const item = await stage.draft();
  const { author } = stage.cast;
  const page = await openPanel(await visit(author.url), author, `/plugins/content/pages/${item.id}?a=b`);
  await title(page, item.title);
  expect(page.url()).toBe(`${author.url}/admin${pathTo('editor', item.id)}?a=b`);
});
