import { ok } from '../support/api';
import { useBrowser } from '../support/browser';
import { chooseFromMenu, confirm, openPanel, PATHS, pathTo, press, title } from '../support/panel';
import { useStage } from '../support/stage';

const visit = useBrowser();
const stage = useStage();

const queue = () => `${PATHS.queue}?collection=${stage.collectionId}`;

test('a moderator sees the changed words beside the findings, and each verdict leads to the next page', async () => {
  const { moderator } = stage.cast;
  const changed = await stage.published({ markdown: 'Intro.\n\nKeep copies for seven days.' });
  await ok(stage.open(changed, { markdown: 'Intro.\n\nKeep copies for thirty days.\n\nTODO: ask legal.' }));
  await ok(stage.submit(changed));
  const [later, refused] = [await stage.submitted(), await stage.submitted()];
  const page = await openPanel(await visit(moderator.url, { timezoneId: 'Asia/Tokyo' }), moderator, queue());

  await page.getByRole('link', { name: changed.title }).click();
  const line = page.locator('[data-line="3"]');
  expect([await line.locator('del').textContent(), await line.locator('ins').first().textContent()]).toEqual([
    'seven',
    'thirty',
  ]);
  await page.getByRole('region', { name: 'Quality' }).getByText('Line 5').waitFor();
  await press(page, 'Approve');

  await title(page, later.title);
  await press(page, 'Schedule');
  await confirm(page, 'Schedule', { 'Publish at': '2099-01-01T09:00' });

  await title(page, refused.title);
  await press(page, 'Reject');
  await page.getByLabel('Reason').fill(' ');
  await press(page.getByRole('dialog'), 'Reject');
  await page.getByText('Give the author a reason.').waitFor();
  await confirm(page, 'Reject', { Reason: 'Out of scope.' });
  await title(page, 'Review');

  expect(await stage.working(changed)).toMatchObject({ status: 'published', version: 2 });
  expect(await stage.working(later)).toMatchObject({
    status: 'approved',
    publishAt: '2099-01-01T00:00:00.000Z',
  });
  expect(await stage.working(refused)).toMatchObject({ status: 'rejected', reason: 'Out of scope.' });
});

test('a page that changed while it was being read is not approved unread', async () => {
  const { moderator } = stage.cast;
  const item = await stage.submitted({ markdown: 'As read.' });
  const visited = await visit(moderator.url);
  const page = await openPanel(visited, moderator, pathTo('review', item.id));
  await page.getByText('As read.', { exact: true }).waitFor();
  await ok(stage.withdraw(item));
  await ok(stage.save(item, { markdown: 'Swapped.' }));
  await ok(stage.submit(item));
  visited.expectError(/409/);
  await press(page, 'Approve');
  await press(page, 'Show the newest');
  await page.getByText('Swapped.', { exact: true }).waitFor();
  expect((await stage.working(item)).status).toBe('submitted');
});

test('a bulk approval publishes what it can, and names what it could not', async () => {
  const { moderator } = stage.cast;
  const [first, second, gone] = [await stage.submitted(), await stage.submitted(), await stage.submitted()];
  const page = await openPanel(await visit(moderator.url), moderator, queue());
  await page.getByRole('checkbox', { name: 'Select all on this page' }).click();
  await ok(stage.withdraw(gone));
  await press(page, 'Approve');
  await press(page.getByRole('dialog'), 'Approve');
  expect(await page.getByRole('dialog').getByRole('alert').textContent()).toMatch(
    new RegExp(`2 of 3 went through.*${gone.title}`, 's'),
  );
  expect((await stage.listed(moderator)).sort()).toEqual([first.id, second.id].sort());
});

test('a draft that is older than the published page replaces it only when the moderator says so', async () => {
  const { moderator } = stage.cast;
  const item = await stage.published({ markdown: 'First.' });
  await ok(stage.open(item, { markdown: 'Second.' }));
  await ok(stage.submit(item));
  await ok(moderator.post(`/api/items/${item.id}/audit/revert`, { version: 1 }));
  const visited = await visit(moderator.url);
  const page = await openPanel(visited, moderator, pathTo('review', item.id));
  visited.expectError(/409/);
  await chooseFromMenu(page, 'More actions', 'Approve with a note');
  await press(page.getByRole('dialog'), 'Approve');
  await page.getByText('Another version went live').waitFor();
  expect(await ok(moderator.get(`/api/items/${item.id}`))).toMatchObject({ markdown: 'First.' });
  await confirm(page, 'Replace it');
  expect(await ok(moderator.get(`/api/items/${item.id}`))).toMatchObject({ markdown: 'Second.' });
});
