import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import type { Chat } from '../../src/contracts/chat';
import type { Collection } from '../../src/contracts/collections';
import type { Item } from '../../src/contracts/items';
import { addCollection, addPublished, newCast, ok, unique, type Cast } from '../support/api';
import { accessibilityFaults, useBrowser } from '../support/browser';
import { heading, signInAs } from '../support/reader';
import { addTenant } from '../support/tenant';

const QUESTION = 'How often are the signing keys rotated?';
const visit = useBrowser();
let cast: Cast;
const teams: { collection: Collection; item: Item }[] = [];

async function ask(page: Page, turn: number): Promise<string> {
  await page.getByLabel('Your question').pressSequentially(QUESTION);
  await page.keyboard.press('Enter');
  return page.locator('.turn .prose').nth(turn).innerText();
}

async function mention(page: Page, name: string): Promise<void> {
  await page.getByLabel('Your question').pressSequentially(`#${name}`);
  await page.locator('.choices[aria-busy=false]').getByRole('option', { name }).first().waitFor();
}

function storedChat(page: Page): Promise<Chat> {
  return ok(cast.reader.get(`/api/chats/${page.url().split('/').at(-1)}`));
}

beforeAll(async () => {
  cast = await newCast();
  for (const period of ['week', 'month', 'year']) {
    const collection = await addCollection(cast.moderator, { name: unique() });
    const markdown = `# Keys by the ${period}\n\n${'Some words on lunch.\n\n'.repeat(40)}## Rotation\n\nThe signing keys are **rotated** every ${period}.`;
    teams.push({
      collection,
      item: await addPublished(cast.author, cast.moderator, { collectionId: collection.id, markdown }),
    });
  }
});

test('scopes chosen with # are a union, and a citation opens its passage', async () => {
  const page = await signInAs(
    await visit(cast.reader.url, { viewport: { width: 1280, height: 560 } }),
    cast.reader,
  );
  await page.goto('/ui/chat');
  const chosen = teams.slice(0, 2).map(({ collection }) => collection);
  for (const { name } of chosen) {
    await mention(page, name);
    await page.getByRole('group', { name: 'Collections' }).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.keyboard.press('Enter');
  }
  expect(
    await page.getByRole('list', { name: 'Scope of the question' }).getByRole('listitem').allTextContents(),
  ).toEqual(chosen.map(({ name }) => name));
  const answer = await ask(page, 0);
  expect(['week', 'month', 'year'].filter((period) => answer.includes(`every ${period}`))).toEqual([
    'week',
    'month',
  ]);
  expect((await storedChat(page)).turns).toMatchObject([
    { message: QUESTION, scopes: chosen.map(({ id }) => ({ id })) },
  ]);
  expect(await accessibilityFaults(page)).toEqual([]);

  // While a slow page loads, the window falls to the top. That must not count as the place to return to.
  await page.evaluate('scrollTo(0, 100)');
  await page.route('**/page?slug=*', (route) => sleep(600).then(() => route.continue()));
  await page
    .getByRole('link', { name: /^Source \d: Keys by the week/ })
    .first()
    .click();
  await heading(page, 'Keys by the week');
  expect(await page.evaluate('String([...CSS.highlights.get("cited")][0])')).toContain(
    'The signing keys are rotated every week',
  );
  expect(await page.evaluate('scrollY')).toBeGreaterThan(500);
});

test('a default scope holds for each question, and one that was deleted is reported', async () => {
  const name = unique();
  const shelf = await ok<{ id: string }>(cast.reader.post('/api/shelves', { name }));
  await ok(cast.reader.post(`/api/shelves/${shelf.id}/items`, { ids: [teams[2]!.item.id] }));
  const page = await signInAs(await visit(cast.reader.url), cast.reader);
  await page.goto('/ui/chat');
  await page.getByRole('button', { name: 'Default scope and title' }).click();
  await page.getByRole('combobox', { name: 'Default scope' }).fill(name);
  await page.getByRole('option', { name }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  const answer = await ask(page, 0);
  expect(answer.match(/every \w+/g)).toEqual(['every year']);

  await ok(cast.reader.delete(`/api/shelves/${shelf.id}`));
  expect(await ask(page, 1)).toContain('Nothing was searched');
  await page.getByRole('list', { name: 'Default scope' }).getByText('A shelf that is gone').waitFor();
});

test("a page's own question is saved as a note, and its chat can be deleted", async () => {
  const page = await signInAs(await visit(cast.reader.url), cast.reader);
  await page.goto(teams[1]!.item.url);
  await page.getByRole('link', { name: 'Ask about this page' }).click();
  await page.getByRole('button', { name: 'Remove Keys by the month' }).waitFor();
  expect((await ask(page, 0)).match(/every \w+/g)).toEqual(['every month']);
  const { id } = await storedChat(page);
  await page.getByRole('button', { name: 'Save as a note' }).click();
  await page.getByText('Saved as a note').waitFor();
  expect(await ok(cast.reader.get('/api/notes'))).toMatchObject([{ chatId: id }]);

  await page.getByRole('button', { name: /^Delete / }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await heading(page, 'Ask the documentation');
  expect((await cast.reader.get(`/api/chats/${id}`)).status).toBe(404);
});

test('C# opens no list, and a question that fails stays in the box', async () => {
  const browser = await visit(cast.reader.url);
  browser.expectError(/ERR_FAILED/);
  const page = await signInAs(browser, cast.reader);
  await page.route('**/api/chat', (route) => route.abort());
  await page.goto('/ui/chat');
  await page.getByLabel('Your question').pressSequentially('Is there a client for C#');
  await page.keyboard.press('Enter');
  await page.getByRole('alert').getByText('The hub cannot be reached').waitFor();
  expect(await page.getByLabel('Your question').inputValue()).toBe('Is there a client for C#');
});

test('with publicChat, a visitor asks without signing in', async () => {
  const { admin, slug } = await addTenant(cast.admin);
  const { id: collectionId } = await addCollection(admin);
  await addPublished(admin, admin, {
    collectionId,
    markdown: '# Keys\n\nThe signing keys are rotated every day.',
  });
  await ok(admin.put('/api/admin/settings', { publicChat: true }));
  const { page } = await visit(admin.url);
  await page.goto(`/ui/t/${slug}`);
  await page.getByRole('link', { name: 'Chat' }).first().click();
  expect(await ask(page, 0)).toContain('every day');
  expect(await accessibilityFaults(page)).toEqual([]);
});
