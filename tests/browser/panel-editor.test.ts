import type { Item } from '../../src/contracts/items';
import { addMember, ok, PNG, unique } from '../support/api';
import { accessibilityFaults, useBrowser } from '../support/browser';
import { PASSWORD } from '../support/hub';
import {
  chooseFromMenu,
  confirm,
  giveFile,
  openPanel,
  pathTo,
  press,
  save,
  signInByForm,
  sourceText,
  title,
  typeAtEnd,
} from '../support/panel';
import { useStage } from '../support/stage';

const visit = useBrowser();
const stage = useStage();

async function edit(item: Item, member = stage.cast.author) {
  const visited = await visit(member.url);
  await openPanel(visited, member, pathTo('editor', item.id));
  await title(visited.page, item.title);
  return visited;
}

test('typed text survives a reload, a lost connection and an expired sign-in', async () => {
  const item = await stage.draft({ markdown: 'One.' });
  const { page, expectError } = await edit(item);
  await typeAtEnd(page, ' Two.');
  await page.reload();
  await page.getByText('Your unsaved text from last time is back.').waitFor();
  expect(await sourceText(page)).toBe('One. Two.');

  expectError(/ERR_INTERNET_DISCONNECTED/);
  await page.context().setOffline(true);
  await typeAtEnd(page, ' Three.');
  await press(page, 'Save');
  await page.getByText('Your text is kept in this browser.').waitFor();
  await page.context().setOffline(false);
  await save(page, 2);

  // Setting the password, even to what it was, ends every sign-in of the member.
  const { admin } = stage.cast;
  const member = await addMember(admin, 'moderator');
  const second = await edit(item, member);
  second.expectError(/401/);
  await typeAtEnd(second.page, ' Four.');
  await ok(admin.patch(`/api/admin/members/${member.id}`, { password: PASSWORD }));
  await second.page.keyboard.press('ControlOrMeta+s');
  await signInByForm(second.page, member.email);
  expect(await sourceText(second.page)).toBe('One. Two. Three. Four.');
  await save(second.page, 3);
  expect((await stage.working(item)).markdown).toBe('One. Two. Three. Four.');
});

test('a save that comes second shows both texts, and loses neither', async () => {
  const item = await stage.draft({ markdown: 'Top.\n\nMiddle.\n\nEnd.' });
  const { page, expectError } = await edit(item);
  expectError(/409/);
  await typeAtEnd(page, ' Mine.');
  await ok(stage.save(item, { markdown: 'Top. Theirs.\n\nMiddle.\n\nEnd.' }, stage.cast.moderator));
  await press(page, 'Save');
  expect(await page.getByRole('region', { name: 'Their version' }).locator('ins').textContent()).toContain(
    'Theirs',
  );
  expect(await sourceText(page)).toBe('Top.\n\nMiddle.\n\nEnd. Mine.');
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(page, 'Merge both');
  await save(page, 3);
  expect((await stage.working(item)).markdown).toBe('Top. Theirs.\n\nMiddle.\n\nEnd. Mine.');

  await typeAtEnd(page, ' Again.');
  await ok(stage.save({ ...item, version: 3 }, { markdown: 'All new.' }, stage.cast.moderator));
  await page.reload();
  await page.getByRole('region', { name: 'Their version' }).getByText('All new.').waitFor();
  await press(page, 'Save mine over it');
  await page.getByText('Saved as version 5').waitFor();
  expect((await stage.working(item)).markdown).toContain('End. Mine. Again.');
  expect(await ok(stage.cast.author.get(`/api/items/${item.id}/versions/4`))).toMatchObject({
    markdown: 'All new.',
  });
});

test('an edit of a published page takes links, files and details, and can be withdrawn', async () => {
  const word = unique();
  const target = await stage.published({ title: `The ${word} [beta] guide` });
  const item = await stage.published({ markdown: 'See' });
  const { page, expectError } = await edit(item);
  await typeAtEnd(page, ' ');
  await page.keyboard.type(`[[${word.slice(0, 8)}`);
  await page.getByRole('option', { name: word }).click();
  await giveFile(page, 'drop', 'pixel.png', PNG);
  const preview = page.getByRole('region', { name: 'Preview' });
  await preview.getByRole('img', { name: 'pixel' }).waitFor();
  expect(await preview.getByRole('link', { name: target.title }).getAttribute('href')).toBe(target.url);

  expectError(/415/);
  await giveFile(page, 'paste', 'page.png', Buffer.from('<html><body>Not a picture</body></html>'));
  await page.getByRole('alert').getByText('page.png was not attached.').waitFor();

  await press(page, 'Details');
  await page.getByLabel('Description').fill('In short.');
  await page.getByLabel('Tags', { exact: true }).fill('ops, on call,');
  await page.getByLabel('Address').fill('Guide/First Steps');
  await page.getByLabel('Position').fill('2');
  await page.getByLabel('Review by').fill('2031-05-01');
  await press(page, 'Submit for review');
  await press(page, 'Withdraw');
  await page.getByRole('button', { name: 'Submit for review' }).waitFor();
  expect(await stage.working(item)).toMatchObject({
    status: 'draft',
    publishedVersion: 1,
    description: 'In short.',
    tags: ['ops', 'on call'],
    slug: 'guide/first-steps',
    position: 2,
    reviewBy: '2031-05-01',
  });

  await chooseFromMenu(page, 'More actions', 'Discard draft');
  await confirm(page, 'Discard draft');
  expect(await sourceText(page)).toBe('See');
});

test('an assist changes the page with one click, and not before', async () => {
  const markdown =
    '# Restoring a backup\n\nA backup holds the database and every attachment. Restore the backup into an empty database.\n\nTODO: say how long it takes.';
  const item = await stage.draft({ title: 'Notes', markdown });
  const { page } = await edit(item);
  await press(page, 'Assist');
  await press(page, 'Line 5');
  expect(await page.evaluate('getSelection().toString()')).toBe('TODO: say how long it takes.');
  await page.getByText('Saved as version 1').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  for (const button of ['Use this title', 'Use as description', 'Add all']) await press(page, button);
  await save(page, 2);
  expect(await stage.working(item)).toMatchObject({
    title: 'Restoring a backup',
    description: expect.stringContaining('A backup holds'),
    tags: expect.arrayContaining([expect.stringContaining('backup')]),
  });
});

test("another author's page is shown locked, and its remote picture is not fetched", async () => {
  const item = await stage.published({
    markdown: '![Chart](https://pictures.invalid/chart.png)\n\n```mermaid\ngraph LR\n  A --> B\n```',
  });
  const { page } = await edit(item, stage.cast.other);
  await page.getByText('You can read this page but not change it.').waitFor();
  await page.getByRole('link', { name: 'Chart' }).waitFor();
  await page.getByRole('img', { name: 'Diagram' }).waitFor();
  await typeAtEnd(page, 'Mine.');
  expect(await sourceText(page)).toBe(item.markdown);
});
