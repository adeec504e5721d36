import type { Collection } from '../../src/contracts/collections';
import { addCollection, addPublished, newCast, unique, type Cast } from '../support/api';
import { accessibilityFaults, PHONE, useBrowser } from '../support/browser';
import { pdfOf, text } from '../support/documents';
import { Library } from '../support/library';
import { heading, sidewaysScroll, signInAs } from '../support/reader';

const visit = useBrowser();
const word = unique();
const tag = unique();
let cast: Cast;
let docs: Collection;

beforeAll(async () => {
  cast = await newCast();
  docs = await addCollection(cast.moderator);
  const publish = (markdown: string, tags: string[] = []) =>
    addPublished(cast.author, cast.moderator, { collectionId: docs.id, markdown, tags });
  await publish(
    `# Backups\n\n${'Copies are kept for a month.\n\n'.repeat(40)}## Restore\n\nRun ${word} and ${word} \`<b>again</b>\`.`,
    [tag],
  );
  await publish(`# Alerts\n\nA page about alarms, which names ${word} once among a good many other words.`);
});

test('the keyboard finds a page as one types, and opens it at the matching section', async () => {
  const { page } = await visit(cast.anonymous.url);
  await page.goto('/ui');
  await heading(page, 'Library');
  await page.keyboard.press('/');
  await page.keyboard.type(`${word} again`);
  const hit = page.getByRole('option', { name: /^Backups › Restore/ });
  await page.locator('.search-drop[aria-busy=false]').waitFor();
  expect(await hit.locator('mark').first().textContent()).toBe(word);
  expect(await hit.textContent()).toContain('<b>again</b>');
  expect(await accessibilityFaults(page)).toEqual([]);
  // Other tests' pages share the hub, and may be offered first.
  for (let presses = 0; (await hit.getAttribute('aria-selected')) !== 'true'; presses += 1) {
    expect(presses).toBeLessThan(await page.getByRole('option').count());
    await page.keyboard.press('ArrowDown');
  }
  await page.keyboard.press('Enter');
  await page.locator('h2:focus', { hasText: 'Restore' }).waitFor();
  expect(page.url()).toBe(`${cast.anonymous.url}${docs.url}/backups#restore`);
});

test('a facet narrows the results, and the address keeps it', async () => {
  const { page } = await visit(cast.anonymous.url, { viewport: PHONE });
  await page.goto('/ui');
  await page.getByRole('combobox', { name: 'Search' }).fill(`"${word}"`);
  await page.keyboard.press('Enter');
  await page.getByRole('status').getByText('2 pages').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await sidewaysScroll(page)).toBe(0);
  await page.getByRole('button', { name: tag }).click();
  await page.reload();
  await page.getByRole('status').getByText('1 page').waitFor();
  expect(await page.locator('.hit h2').allTextContents()).toEqual(['Backups › Restore']);

  await page.getByRole('combobox', { name: 'Search' }).fill(`"${unique()}"`);
  await heading(page, 'No page matches');
  await page.getByRole('button', { name: tag, pressed: true }).waitFor();
});

test('operators narrow the results, and a phrase that no page holds is searched without its quotes', async () => {
  const { page } = await visit(cast.anonymous.url);
  const results = (q: string) => page.goto(`/ui/search?mode=keyword&q=${encodeURIComponent(q)}`);
  await results(`${word} title:alerts`);
  await page.getByRole('status').getByText('1 page').waitFor();
  expect(await page.locator('.hit h2').allTextContents()).toEqual(['Alerts']);

  await results(`tag:${tag} "again ${word} run"`);
  await page.getByRole('status').getByText('1 page. No page has the exact phrase').waitFor();
  await heading(page, `Results for “tag:${tag} again ${word} run”`);
});

test('a scope that is gone is reported and not widened', async () => {
  const { page, expectError } = await visit(cast.anonymous.url);
  expectError(/status of 404/);
  await page.goto(`/ui/search?q=${word}&scope=collection:absent`);
  await heading(page, 'What you were searching in is gone');
  expect(await page.locator('.hit').count()).toBe(0);
});

test("a page's tag lists the pages that have it", async () => {
  const { page } = await visit(cast.anonymous.url);
  await page.goto(`${docs.url}/backups`);
  await page.getByRole('link', { name: tag }).click();
  await page.getByText('1 page', { exact: true }).waitFor();
  expect(await page.getByRole('main').getByRole('link').allTextContents()).toEqual(['Backups']);
});

test('a hit and a citation inside a PDF name the file and open it at the page', async () => {
  // No other page has it, and the models would judge a made-up word by chance.
  const name = 'samovar';
  const library = await Library.of(cast.admin, {}, { visibility: 'tenant' });
  const booklet = pdfOf([text(72, 100, 'Cover'), text(72, 100, `The ${name} is descaled every six weeks.`)]);
  await library.publishWith({ 'booklet.pdf': booklet }, { title: 'Kitchen' });
  const page = await signInAs(await visit(cast.anonymous.url, { viewport: PHONE }), cast.reader);
  await page.goto('/ui');
  await page.getByRole('combobox', { name: 'Search' }).fill(`"${name}"`);
  await page.getByRole('option', { name: /^Kitchen › booklet.pdf, page 2/ }).waitFor();
  await page.keyboard.press('Enter');
  const address = await page.getByRole('link', { name: 'booklet.pdf, page 2' }).getAttribute('href');
  expect(address).toMatch(/^\/api\/attachments\/\w+#page=2$/);
  expect(await (await page.request.get(address!)).body()).toEqual(booklet);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await sidewaysScroll(page)).toBe(0);

  await page.goto('/ui/chat');
  await page.getByLabel('Your question').fill(`When is the ${name} descaled?`);
  await page.keyboard.press('Enter');
  const source = page
    .getByRole('list', { name: 'Sources' })
    .getByRole('link', { name: /booklet.pdf, page 2/ });
  expect(await source.getAttribute('href')).toBe(address);
});

test('results keep to the chosen language, and a collection with no translations stays in them', async () => {
  const name = unique();
  const translated = await Library.of(cast.moderator);
  for (const [title, language] of [
    ['Setup', 'en'],
    ['Installation', 'fr'],
  ])
    await translated.publish({ title, language, markdown: name, frontMatter: { translationKey: 'setup' } });
  await Library.of(cast.moderator, { Plain: name });
  const { page } = await visit(cast.anonymous.url);
  const results = async (): Promise<string[]> => {
    await page.goto(`/ui/search?q="${name}"`);
    await page.getByRole('status').getByText('2 pages').waitFor();
    return (await page.locator('.hit h2').allTextContents()).sort();
  };
  expect(await results()).toEqual(['Plain', 'Setup']);
  await page.evaluate(`localStorage.setItem('techdocs.language', '"fr"')`);
  expect(await results()).toEqual(['Installation', 'Plain']);
});
