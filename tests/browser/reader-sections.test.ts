import type { Page } from 'playwright-core';
import { signIn } from '../support/api';
import { accessibilityFaults, PHONE, useBrowser } from '../support/browser';
import { Imported } from '../support/imports';
import { heading, sidewaysScroll, tabTo } from '../support/reader';
import { TRANSLATED_SITE } from '../support/trees';

const visit = useBrowser();
let hubUrl: string;
let docs: string;

beforeAll(async () => {
  const site = new Imported(await signIn());
  await site.from({ 'docs/use/boil.md': '# Boiling', 'about.md': '# About' });
  await site.from(TRANSLATED_SITE);
  [hubUrl, docs] = [site.moderator.url, `/ui/docs/${site.slug}`];
});

function crumbs(page: Page): Promise<string[]> {
  return page.getByRole('navigation', { name: 'Breadcrumbs' }).getByRole('link').allTextContents();
}

async function follow(page: Page, link: string, title: string): Promise<void> {
  await page.getByRole('article').getByRole('link', { name: link, exact: true }).click();
  await heading(page, title);
}

test("a visitor comes by an old address, reads on across the site's sections, and opens one", async () => {
  const { page } = await visit(hubUrl);
  await page.goto(`${docs}/docs/use/boil`);
  await page.locator('.tree [aria-current=page]', { hasText: 'Boiling' }).waitFor();
  expect(page.url()).toBe(`${hubUrl}${docs}/use/boil`);
  await follow(page, 'Next Descaling', 'Descaling');
  expect(await crumbs(page)).toEqual(['Library', 'Kettle', 'Care', 'Cleaning']);
  await page.getByRole('link', { name: 'Previous Boiling' }).waitFor();
  await follow(page, 'Care', 'Care');
  await page.reload();
  await follow(page, 'Storing', 'Storing');
});

test('the keyboard switches to a translation, all stays in that language, and the choice is remembered', async () => {
  const { page } = await visit(hubUrl);
  await page.goto(`${docs}/use/boil`);
  await heading(page, 'Boiling');
  await tabTo(page, 'Language: English');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog', { name: 'Language' }).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await tabTo(page, 'Français ');
  await page.keyboard.press('Enter');
  await heading(page, 'Bouillir');
  expect(await crumbs(page)).toEqual(['Library', 'Kettle', 'Premiers pas']);
  await follow(page, 'Next Ranger', 'Ranger');
  await page.locator('.tree[lang=fr] [aria-current=page]', { hasText: 'Ranger' }).waitFor();
  expect(await page.locator('.tree').textContent()).toBe(
    'BienvenuePremiers pasDéballerBouillirEntretienRanger',
  );
  await page.goto(docs);
  await heading(page, 'Bienvenue');
});

test("on a phone, a page with no translation leads to the language's first, which runs right to left", async () => {
  const { page } = await visit(hubUrl, { viewport: PHONE });
  await page.goto(`${docs}/use/descale`);
  await page.getByRole('button', { name: 'Language: English' }).click();
  await page.getByRole('button', { name: 'العربية Not translated' }).click();
  await page.getByText('“Descaling” is not translated. This is the first page in العربية.').waitFor();
  await page.locator('[lang=ar][dir=rtl] h1', { hasText: 'فتح العلبة' }).waitFor();
  expect(await sidewaysScroll(page)).toBe(0);
  expect(await accessibilityFaults(page)).toEqual([]);
});
