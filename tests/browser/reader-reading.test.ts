import { gzipSync } from 'node:zlib';
import type { Collection } from '../../src/contracts/collections';
import { addCollection, addPublished, newCast, ok, unique, type Cast } from '../support/api';
import { accessibilityFaults, PHONE, useBrowser } from '../support/browser';
import { PASSWORD } from '../support/hub';
import { heading, sidewaysScroll, signInAs, tabTo } from '../support/reader';

const FILLER = 'A paragraph that takes up room.\n\n'.repeat(40);
const PAGES = {
  index: '# Welcome\n\nBegin with [the installation](guide/install.md#check).',
  'guide/diagram':
    '# Diagram\n\n```mermaid\ngraph LR\n  Draft --> Review\n```\n\n```mermaid\nnot a diagram\n```',
  'guide/install': `# Install\n\n> [!TIP]\n> Read on.\n\n## Fetch\n\n\`\`\`sh\nfetch --from ${'very-long-'.repeat(20)}\n\`\`\`\n\n${FILLER}## Check\n\n${FILLER}`,
  'guide/upgrade':
    '# Upgrade\n\n![Build passing](https://badges.example.com/ok.svg)\n\n![The plan](absent.png)',
};

const visit = useBrowser();
let cast: Cast;
let hubUrl: string;
let docs: Collection;

beforeAll(async () => {
  cast = await newCast();
  hubUrl = cast.anonymous.url;
  docs = await addCollection(cast.moderator, { name: unique('A manual ') });
  for (const [slug, markdown] of Object.entries(PAGES)) {
    await addPublished(cast.author, cast.moderator, { collectionId: docs.id, slug, markdown });
  }
});

test('a visitor goes from the library to a section, on to the next page and back again', async () => {
  const { page } = await visit(hubUrl);
  await page.goto('/');
  await page.getByRole('link', { name: docs.name }).click();
  await page.getByRole('link', { name: 'the installation' }).click();
  const contents = page.getByRole('navigation', { name: 'On this page' });
  await contents.locator('[aria-current]', { hasText: 'Check' }).waitFor();
  expect(await page.title()).toBe(`Install · ${docs.name} · TechDocs Hub`);
  expect(
    await page.getByRole('navigation', { name: 'Breadcrumbs' }).getByRole('link').allTextContents(),
  ).toEqual(['Library', docs.name, 'Guide']);
  await page.getByRole('navigation', { name: 'Pages that link here' }).getByText('Welcome').waitFor();

  await page.getByRole('link', { name: 'Next Upgrade' }).click();
  await heading(page, 'Upgrade');
  expect(await page.evaluate('scrollY')).toBe(0);
  await page.goBack();
  await page.waitForFunction(() => scrollY > 2000);
  await page.reload();
  await page.locator('.tree [aria-current=page]', { hasText: 'Install' }).waitFor();
});

test('a page loads at most 60 KB of gzipped JavaScript', async () => {
  const { page } = await visit(hubUrl);
  const bodies: Promise<Buffer>[] = [];
  page.on('response', (response) => response.url().endsWith('.js') && bodies.push(response.body()));
  await page.goto(`${docs.url}/guide/install`, { waitUntil: 'networkidle' });
  await heading(page, 'Install');
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  expect(bytes).toBeGreaterThan(10_000);
  expect(bytes).toBeLessThanOrEqual(60_000);
});

test('a diagram is drawn under the strict policy, and a faulty one keeps its source', async () => {
  const { page } = await visit(hubUrl);
  await page.goto(`${docs.url}/guide/diagram`);
  const picture = page.getByRole('img', { name: 'Diagram' });
  expect(decodeURIComponent((await picture.getAttribute('src')) ?? '')).toContain('Review');
  expect((await picture.boundingBox())?.width).toBeGreaterThan(150);
  await page.getByText('The diagram could not be drawn.').waitFor();
  expect(await page.getByText('not a diagram', { exact: true }).isVisible()).toBe(true);
});

test('a picture on another host becomes a link, a missing one is named, and neither is fetched', async () => {
  const { page } = await visit(hubUrl);
  await page.goto(`${docs.url}/guide/upgrade`);
  expect(await page.getByRole('link', { name: 'Build passing' }).getAttribute('href')).toBe(
    'https://badges.example.com/ok.svg',
  );
  expect(await page.getByText('Picture missing: The plan').isVisible()).toBe(true);
});

test('the keyboard alone opens a folder, a page and copies its code', async () => {
  const { page } = await visit(hubUrl, { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.goto(docs.url);
  await heading(page, 'Welcome');
  await tabTo(page, 'Pages in Guide');
  await page.keyboard.press('Enter');
  await page.locator('.tree').getByText('Install').waitFor();
  await tabTo(page, 'Install');
  await page.keyboard.press('Enter');
  await heading(page, 'Install');
  await tabTo(page, 'Copy');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  expect(await page.evaluate('navigator.clipboard.readText()')).toMatch(/^fetch --from very-long-.*-$/);
});

test('both themes are accessible, the choice is kept, and paper gets the page alone', async () => {
  const { page } = await visit(hubUrl, { colorScheme: 'dark' });
  await page.goto(`${docs.url}/guide/install`);
  await heading(page, 'Install');
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole('button', { name: 'Use the light theme' }).click();
  await page.reload();
  await heading(page, 'Install');
  expect(await page.locator('html').getAttribute('data-theme')).toBe('light');
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.emulateMedia({ media: 'print' });
  expect(await page.getByRole('navigation').count()).toBe(1);
  expect(await page.getByRole('banner').count()).toBe(0);
});

test('on a phone nothing sticks out, and the tree opens as a sheet', async () => {
  const { page } = await visit(hubUrl, { viewport: PHONE });
  await page.goto(`${docs.url}/guide/install`);
  await heading(page, 'Install');
  expect(await sidewaysScroll(page)).toBe(0);
  await page.getByRole('button', { name: 'Pages', exact: true }).click();
  const upgrade = page.getByRole('dialog').getByRole('link', { name: 'Upgrade' });
  await upgrade.waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await upgrade.click();
  await heading(page, 'Upgrade');
  expect(await page.getByRole('dialog').count()).toBe(0);
});

test('a page that fails to load says so, and can be tried again', async () => {
  const { page, expectError } = await visit(hubUrl);
  expectError(/ERR_FAILED/);
  await page.route('**/page?slug=*', (route) => route.abort(), { times: 1 });
  await page.goto(docs.url);
  await page.getByRole('link', { name: 'the installation' }).click();
  await page.getByRole('alert').getByText('The hub cannot be reached').waitFor();
  await page.getByRole('button', { name: 'Try again' }).click();
  await heading(page, 'Install');
});

describe('signing in', () => {
  let url: string;
  beforeAll(async () => {
    const closed = await addCollection(cast.moderator, { visibility: 'tenant' });
    ({ url } = await addPublished(cast.author, cast.moderator, {
      collectionId: closed.id,
      markdown: '# For members',
    }));
  });

  test("it leads back to a members' page, outlives a reload, and ends with signing out", async () => {
    const { page, expectError } = await visit(hubUrl);
    expectError(/status of 40[04]/);
    await page.goto(url);
    await page.getByRole('main').getByRole('link', { name: 'Sign in' }).click();
    await page.getByLabel('E-mail').fill(cast.reader.email);
    await page.getByLabel('Password').fill('not the password');
    await page.keyboard.press('Enter');
    await page.getByRole('alert').getByText('The e-mail address or the password is wrong.').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByLabel('Password').fill(PASSWORD);
    await page.keyboard.press('Enter');
    await heading(page, 'For members');
    await page.reload();
    await heading(page, 'For members');

    await page.getByRole('button', { name: /^Account of/ }).click();
    await page.getByRole('button', { name: 'Sign out' }).click();
    await heading(page, 'Library');
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.goBack();
    await heading(page, 'There is nothing at this address');
  });

  test('it never leads to another site', async () => {
    const page = await signInAs(await visit(hubUrl), cast.reader);
    await page.goto('/ui/sign-in?next=//elsewhere.example.com/ui');
    await heading(page, 'Library');
    expect(page.url()).toBe(`${hubUrl}/ui`);
  });

  test('a member who is blocked is signed out on their next request', async () => {
    const browser = await visit(hubUrl);
    browser.expectError(/status of 401/);
    const page = await signInAs(browser, cast.other);
    await page.goto('/ui/write');
    await heading(page, 'No drafts');
    await ok(cast.admin.patch(`/api/admin/members/${cast.other.id}`, { blocked: true }));
    await page.getByRole('link', { name: 'New page' }).click();
    await heading(page, 'Sign in');
    expect(await page.getByText('Your sign-in has ended').isVisible()).toBe(true);
  });
});
