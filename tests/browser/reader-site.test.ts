import type { Page } from 'playwright-core';
import type { Collection } from '../../src/contracts/collections';
import { addCollection, addPublished, PNG, signIn } from '../support/api';
import { accessibilityFaults, PHONE, useBrowser } from '../support/browser';
import { openPanel, PATHS, press } from '../support/panel';
import { heading, sidewaysScroll, signInAs } from '../support/reader';
import { addTenant, importPages, type TestTenant } from '../support/tenant';

const visit = useBrowser();
let tenant: TestTenant;
let docs: Collection;

const FILLER = 'A paragraph that takes up room.\n\n'.repeat(80);

beforeAll(async () => {
  tenant = await addTenant(await signIn());
  docs = await addCollection(tenant.admin, { name: 'Kettle' });
  await importPages(tenant.admin, docs.slug, {
    'about.md': '# About',
    'use/boil.md': `# Boiling\n\n=== "Gas"\n\n    Light it.\n\n=== "Electric"\n\n    Plug it in.\n\n## Safety\n\nThen [pour with care](pour.md#safety).\n\n${FILLER}`,
    'use/pour.md': `# Pouring\n\n${FILLER}## Safety\n\n\`\`\`mermaid\ngraph LR\n  Lift --> Tilt\n\`\`\``,
  });
});

/** Opens an address with the reader's script held back. The answer lets it come, and waits until it has run. */
async function openBeforeScript(page: Page, url: string): Promise<() => Promise<void>> {
  let release = (): void => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/main-*.js', (route) => held.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });
  await page.locator('.neighbours').waitFor();
  return () => {
    release();
    return page.waitForLoadState('load');
  };
}

test('with no script, a visitor on a phone goes from the library to a page and on', async () => {
  const { page } = await visit(tenant.admin.url, { javaScriptEnabled: false, viewport: PHONE });
  await page.goto(`${tenant.url}/library`);
  await page.getByRole('link', { name: 'Boiling' }).click();
  await page.getByText('Plug it in.').waitFor();
  await page.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name: 'Pouring' }).click();
  await heading(page, 'Pouring');
});

test.each(['a visitor', 'a member'])(
  'the script takes the page of %s over as it stands, and keeps what they did meanwhile',
  async (who) => {
    const opened = await visit(tenant.admin.url, { colorScheme: 'dark' });
    const page = who === 'a member' ? await signInAs(opened, tenant.admin) : opened.page;
    const asked: string[] = [];
    page.on('request', (request) => asked.push(request.url()));
    const letScriptCome = await openBeforeScript(page, `${docs.url}/use/boil`);
    await page.getByRole('combobox', { name: 'Search' }).fill('pouring');
    const parts = await page.locator('.prose > p, .tree a, .rail a, .page-actions a').elementHandles();
    await page.evaluate('document.fonts.load(`1em "Inter Variable"`).then(() => scrollTo(0, 200))');
    const places = () =>
      Promise.all(parts.map(async (part) => Math.round((await part.boundingBox())!.y / 4)));
    const before = await places();

    await letScriptCome();
    await page.getByRole('option', { name: /^Pouring/ }).waitFor();
    await page.getByRole('button', { name: 'Use the light theme' }).waitFor();
    await page.getByRole('tab', { name: 'Electric' }).waitFor();
    expect(await places()).toEqual(before);
    expect(asked.filter((url) => /\/(tree|trail|page)\?/.test(url))).toEqual([]);
  },
);

test('a page whose tags would end it early still shows whole', async () => {
  const { id: collectionId } = await addCollection(tenant.admin);
  const markdown = '# Odd\n\n<ul><li><div><li>Inner</li></div></li></ul>\n\nThe last words.';
  const { url } = await addPublished(tenant.admin, tenant.admin, { collectionId, markdown });
  const { page } = await visit(tenant.admin.url);
  await page.goto(url);
  await page.locator('.prose', { hasText: 'The last words.' }).waitFor();
  expect(await page.getByText('The last words.').count()).toBe(1);
});

test('a section prints as one document, with its far diagrams, and its links lead within it', async () => {
  const { page } = await visit(tenant.admin.url);
  await page.goto(`${docs.url}/use/boil`);
  await page.getByRole('link', { name: 'Print the whole section' }).click();
  await page.locator('.book[aria-busy=false]').waitFor();
  expect(await page.locator('.book h1').allTextContents()).toEqual(['Use', 'Boiling', 'Pouring']);
  expect(await page.getByRole('img', { name: 'Diagram' }).count()).toBe(1);
  expect(await accessibilityFaults(page, '.book-cover')).toEqual([]);
  const target = decodeURIComponent(
    (await page.getByRole('link', { name: 'pour with care' }).getAttribute('href'))!,
  );
  expect(await page.locator(`.book-page:has([id="${target.slice(1)}"]) h1`).allTextContents()).toEqual([
    'Pouring',
  ]);

  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('button:visible, .rail:visible, .top-bar:visible').count()).toBe(0);
  expect(await page.getByText('Plug it in.').isVisible()).toBe(true);
});

test("a tenant admin gives the site the team's look, and a visitor sees it in both themes", async () => {
  const { admin, url } = await addTenant(await signIn());
  const { id: collectionId } = await addCollection(admin);
  await addPublished(admin, admin, { collectionId, markdown: '# Anvils\n\nSee [the list](#anvils).' });
  const panel = await openPanel(await visit(admin.url), admin, PATHS.site);
  await panel.getByRole('textbox', { name: 'Name' }).fill('Acme Docs');
  await panel
    .locator('input[name=logo]')
    .setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer: PNG });
  await panel.getByRole('img', { name: 'The logo' }).waitFor();
  await panel.getByRole('combobox', { name: 'Home page' }).pressSequentially('anvils');
  await panel.getByRole('option', { name: /^Anvils/ }).click();
  await press(panel, 'Add a header link');
  await panel.getByLabel('Label').fill('Status');
  await panel.getByLabel('Address').fill('https://status.example.com');
  await panel.getByLabel('Accent colour').fill('#ffee00');
  await press(panel, 'Save');
  await panel.getByText('The appearance is saved.').first().waitFor();

  const { page } = await visit(admin.url);
  await page.goto(url);
  await heading(page, 'Anvils');
  expect(await page.title()).toMatch(/^Anvils · .* · Acme Docs$/);
  await page.getByRole('link', { name: 'Acme Docs' }).getByRole('presentation').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(page, 'Use the dark theme');
  const colour = await page
    .getByRole('link', { name: 'the list' })
    .evaluate((link) => getComputedStyle(link).color);
  expect(colour).toBe('rgb(255, 238, 0)');
  await page.setViewportSize(PHONE);
  await press(page, 'Open the navigation');
  await page.getByRole('dialog').getByRole('link', { name: 'Status' }).waitFor();
  expect([await accessibilityFaults(page), await sidewaysScroll(page)]).toEqual([[], 0]);
  await page.getByRole('dialog').getByRole('link', { name: 'Library' }).click();
  await heading(page, 'Library');
});
