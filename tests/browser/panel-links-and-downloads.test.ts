import { buffer } from 'node:stream/consumers';
import { addMember, signIn, unique } from '../support/api';
import { accessibilityFaults, useBrowser } from '../support/browser';
import { unzip } from '../support/folders';
import { sharedHub } from '../support/hub';
import { Imported } from '../support/imports';
import { chooseFromMenu, openPanel, PATHS, press } from '../support/panel';
import { addTenant } from '../support/tenant';

const visit = useBrowser();

test('a moderator downloads a collection as a zip', async () => {
  const moderator = await addMember((await addTenant(await signIn())).admin, 'moderator');
  const imported = new Imported(moderator);
  await imported.from({ 'a.md': '# Alpha' });
  const page = await openPanel(await visit(sharedHub().url), moderator, PATHS.collections);
  const coming = page.waitForEvent('download');
  await page.getByRole('button', { name: /^Actions for/ }).click();
  await page.getByRole('menuitem', { name: 'Export as a zip' }).click();
  const download = await coming;
  expect(download.suggestedFilename()).toBe(`${imported.slug}.zip`);
  expect(String((await unzip(await buffer(await download.createReadStream())))['a.md'])).toContain('Alpha');
});

test('without mail, an admin invites a member and gets a link, with which they join', async () => {
  const { admin } = await addTenant(await signIn());
  const email = `${unique()}@example.com`;
  const page = await openPanel(await visit(sharedHub().url), admin, PATHS.members);
  await press(page, 'New member');
  await page.getByRole('dialog').getByLabel('E-mail').fill(email);
  await press(page, 'Invite');
  const field = page.getByRole('textbox', { name: 'Link' });
  const first = await field.inputValue();
  expect(await accessibilityFaults(page, '[role=dialog]')).toEqual([]);
  await press(page, 'Done');
  await chooseFromMenu(page, `Actions for ${email}`, 'Invite again');
  const link = await field.inputValue();
  expect(link).not.toBe(first);

  // In the admin's own browser, as when they try the link out.
  await page.goto(link);
  await page.getByRole('heading', { name: 'Welcome' }).waitFor();
  for (const label of ['Password', 'Password again'])
    await page.getByLabel(label, { exact: true }).fill('my own password');
  await page.keyboard.press('Enter');
  await page.getByText('Your password is set, and you are signed in.').waitFor();
  await signIn(email, undefined, 'my own password');
});
