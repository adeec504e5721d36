import type { Collection } from '../../src/contracts/collections';
import type { Item } from '../../src/contracts/items';
import { addCollection, addDraft, addPublished, newCast, ok, PNG, unique, type Cast } from '../support/api';
import { accessibilityFaults, useBrowser } from '../support/browser';
import { heading, signInAs } from '../support/reader';

const visit = useBrowser();
let cast: Cast;
let docs: Collection;

const draftOf = (id: string) => ok<Item>(cast.author.get(`/api/items/${id}/draft`));

beforeAll(async () => {
  cast = await newCast();
  docs = await addCollection(cast.moderator, { name: unique('Runbooks ') });
});

test('an author writes a page with a picture, submits it, and mends it when it is returned', async () => {
  const page = await signInAs(await visit(cast.author.url), cast.author);
  await page.goto('/ui/write');
  await page.getByRole('link', { name: 'New page' }).click();
  await page.getByLabel('Title').fill('Rotate the keys');
  await page.getByLabel('Collection').selectOption(docs.id);
  await page.getByLabel('Tags').fill('ops, keys,');
  const source = page.getByRole('textbox', { name: 'Markdown' });
  await source.fill('Do it **monthly**.\n\n');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'step [1].png', mimeType: 'image/png', buffer: PNG });
  await page.getByText('Not saved yet').waitFor();
  await page.waitForFunction(() => document.querySelector('textarea')?.value.includes('/api/attachments/'));
  await page.getByRole('button', { name: 'Preview' }).click();
  await page.getByRole('img', { name: 'step [1].png' }).evaluate((image: HTMLImageElement) => image.decode());
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole('button', { name: 'Submit for review' }).click();
  await page.getByText('This is waiting for a moderator.').waitFor();

  const id = page.url().split('/').at(-1)!;
  expect(await draftOf(id)).toMatchObject({
    status: 'submitted',
    title: 'Rotate the keys',
    tags: ['ops', 'keys'],
    collectionId: docs.id,
  });
  await ok(cast.moderator.post(`/api/items/${id}/moderate/return`, { reason: 'Say who does it.' }));
  await page.getByRole('link', { name: 'Your drafts' }).click();
  await page.getByText('Say who does it.').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole('link', { name: 'Rotate the keys' }).click();
  await source.fill('The person on call does it monthly.');
  await page.getByRole('button', { name: 'Submit for review' }).click();
  await page.getByRole('button', { name: 'Withdraw' }).click();
  await page.getByRole('button', { name: 'Save draft' }).waitFor();
  expect(await draftOf(id)).toMatchObject({
    status: 'draft',
    markdown: 'The person on call does it monthly.',
  });
});

test('typed text outlives a reload, and a clash loses neither text', async () => {
  const { id, version } = await addDraft(cast.author, { collectionId: docs.id, markdown: 'First.' });
  const browser = await visit(cast.author.url);
  browser.expectError(/status of 409/);
  const page = await signInAs(browser, cast.author);
  await page.goto(`/ui/write/${id}`);
  const source = page.getByRole('textbox', { name: 'Markdown' });
  await source.fill('Mine.');
  await ok(cast.moderator.patch(`/api/items/${id}/draft`, { version, snapshot: { markdown: 'Theirs.' } }));
  await page.reload();
  await source.press('Control+s');
  expect(await page.getByLabel('Their text').inputValue()).toBe('Theirs.');
  expect(await source.inputValue()).toBe('Mine.');
  await page.getByRole('button', { name: 'Go on with mine' }).click();
  await page.getByRole('button', { name: 'Save draft' }).click();
  await page.getByText(`Saved as version ${version + 2}`).waitFor();
  expect((await draftOf(id)).markdown).toBe('Mine.');
});

test('editing a published page opens a draft and leaves the page as it is', async () => {
  const live = await addPublished(cast.author, cast.moderator, {
    collectionId: docs.id,
    markdown: '# Live\n\nOld.',
  });
  const page = await signInAs(await visit(cast.author.url), cast.author);
  await page.goto(live.url);
  await page.getByRole('link', { name: 'Edit this page' }).click();
  await page.getByRole('textbox', { name: 'Markdown' }).fill('# Live\n\nNew.');
  await page.getByRole('button', { name: 'Save draft' }).click();
  await page.getByText('Saved as version').waitFor();
  expect((await draftOf(live.id)).markdown).toContain('New.');
  await page.getByRole('link', { name: 'See the published page' }).click();
  await page.getByText('Old.').waitFor();
});

test('a reader is told that writing is not theirs to do', async () => {
  const page = await signInAs(await visit(cast.reader.url), cast.reader);
  await page.goto('/ui/write/new');
  await heading(page, 'Your role does not include this');
  expect(await page.getByRole('link', { name: 'Write' }).count()).toBe(0);
});

test('an author switches to the admin panel with no second sign-in', async () => {
  const page = await signInAs(await visit(cast.author.url), cast.author);
  await page.goto('/ui/write');
  await page.getByRole('main').getByRole('button', { name: 'Admin panel' }).click();
  await page.getByRole('navigation', { name: 'Admin panel' }).waitFor();
  expect(new URL(page.url()).pathname).toBe('/admin/plugins/techdocs');
});
