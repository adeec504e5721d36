import type { Locator } from 'playwright-core';
import { addCollection, newCast, PNG, unique } from '../support/api';
import { useBrowser } from '../support/browser';
import {
  chooseFromMenu,
  confirm,
  giveFile,
  menuLink,
  press,
  save,
  signInByForm,
  source,
  title,
  typeAtEnd,
} from '../support/panel';
import { heading } from '../support/reader';

const visit = useBrowser();

const widthOf = (image: Locator) =>
  image.evaluate((element: HTMLImageElement) => element.decode().then(() => element.naturalWidth));

test('a page is written, returned, mended, approved, found, reverted, deleted and restored', async () => {
  const cast = await newCast();
  const docs = await addCollection(cast.moderator);
  const word = unique();
  const name = `Rotate the ${word} keys`;
  const [{ page: author }, { page: moderator }, { page: reader }] = [
    await visit(cast.admin.url),
    await visit(cast.admin.url),
    await visit(cast.admin.url),
  ];

  // The author writes with an image, and submits.
  await author.goto('/admin');
  await signInByForm(author, cast.author.email);
  await author.getByRole('link', { name: 'New page' }).click();
  await author.getByLabel('Collection').selectOption(docs.id);
  await author.getByLabel('Title').fill(name);
  await typeAtEnd(author, 'Rotate them every **year**.\n\n');
  await giveFile(author, 'paste', 'console.png', PNG);
  expect(
    await widthOf(author.getByRole('region', { name: 'Preview' }).getByRole('img', { name: 'console' })),
  ).toBe(1);
  await press(author, 'Submit for review');
  await author.getByText('Withdraw it if you want to change it.').waitFor();

  // The moderator returns it.
  await moderator.goto('/admin');
  await signInByForm(moderator, cast.moderator.email);
  const openFromQueue = async () => {
    await menuLink(moderator, 'Review').click();
    await title(moderator, 'Review');
    await moderator.getByLabel('Search').fill(word);
    await moderator.waitForURL(/q=/);
    await moderator.getByRole('link', { name }).click();
    await title(moderator, name);
  };
  await openFromQueue();
  expect(await widthOf(moderator.getByRole('img', { name: 'console' }))).toBe(1);
  await press(moderator, 'Return');
  await confirm(moderator, 'Return', { Reason: 'A year is too long.' });
  await title(moderator, 'Review');

  // The author reads why, and mends it.
  await menuLink(author, 'Home').click();
  const returned = author.getByRole('region', { name: 'Returned to me' });
  await returned.getByText('A year is too long.').waitFor();
  await returned.getByRole('link', { name }).click();
  await source(author).press('ControlOrMeta+Home');
  await author.keyboard.press('Shift+End');
  await author.keyboard.insertText('Rotate them every **month**.');
  await save(author, 3);
  await press(author, 'Submit for review');
  await author.getByText('Withdraw it if you want to change it.').waitFor();

  // The moderator reads the diff, and approves.
  await openFromQueue();
  await press(moderator, 'Changes');
  await moderator.locator('ins', { hasText: 'every **month**' }).waitFor();
  await press(moderator, 'Approve');
  await title(moderator, 'Review');

  // Someone who is not signed in finds it.
  await reader.goto('/ui');
  await reader.getByRole('combobox', { name: 'Search' }).fill(word);
  await reader.keyboard.press('Enter');
  await reader.getByRole('main').getByRole('link', { name }).click();
  await heading(reader, name);
  await reader.getByText('Rotate them every month.').waitFor();
  expect(await widthOf(reader.getByRole('img', { name: 'console' }))).toBe(1);

  // The moderator compares two versions, and reverts.
  const findInPages = async () => {
    await menuLink(moderator, 'Pages').click();
    await title(moderator, 'Pages');
    await moderator.getByLabel('Search').fill(word);
    await moderator.getByText('1 page', { exact: true }).waitFor();
  };
  await findInPages();
  await chooseFromMenu(moderator, `Actions for ${name}`, 'History');
  await moderator.locator('ins').waitFor();
  expect([
    await moderator.locator('del').textContent(),
    await moderator.locator('ins').textContent(),
  ]).toEqual(['year', 'month']);
  await chooseFromMenu(moderator, 'Actions for version 2', 'Revert to this version');
  await confirm(moderator, 'Revert');
  await reader.reload();
  await reader.getByText('Rotate them every year.').waitFor();

  // The moderator deletes it, and restores it.
  await findInPages();
  await chooseFromMenu(moderator, `Actions for ${name}`, 'Move to trash');
  await confirm(moderator, 'Move to trash');
  expect((await reader.request.get(reader.url())).status()).toBe(404);
  await menuLink(moderator, 'Trash').click();
  await press(moderator, `Restore ${name}`);
  await moderator.getByText('was restored.').waitFor();
  await reader.reload();
  await reader.getByText('Rotate them every year.').waitFor();
  expect(await widthOf(reader.getByRole('img', { name: 'console' }))).toBe(1);
}, 240_000);
