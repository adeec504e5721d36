import { addCollection, addPublished, ok, signIn } from '../support/api';
import { accessibilityFaults, useBrowser } from '../support/browser';
import { openPanel, PATHS, press, select } from '../support/panel';
import { addTenant } from '../support/tenant';

const visit = useBrowser();

test("a moderator sees a visitor's answer and failed search, and queues assists for the page", async () => {
  const { admin, anonymous } = await addTenant(await signIn());
  const { id: collectionId } = await addCollection(admin);
  const item = await addPublished(admin, admin, { collectionId, markdown: '# Pump\n\nSome text.' });

  const { page: reader } = await visit(admin.url);
  await reader.goto(item.url);
  await press(reader.getByRole('group', { name: 'Feedback' }), 'No');
  await reader.getByText('Thank you for your feedback.').waitFor();
  await reader.reload();
  await reader.getByText('Thank you for your feedback.').waitFor();
  const typed = reader.waitForResponse((response) => response.url().endsWith('/api/search'));
  await reader.keyboard.press('/');
  await reader.keyboard.insertText('zepp');
  await typed;
  await ok(anonymous.get('/api/search', { q: 'zeppelin', mode: 'keyword' }));
  expect(await ok(admin.get('/api/reports/searches'))).toMatchObject([{ query: 'zeppelin' }]);

  const page = await openPanel(await visit(admin.url), admin, PATHS.reports);
  const cells = async (name: string) => {
    const row = page.getByRole('row', { name });
    await row.waitFor();
    return row.getByRole('cell').allTextContents();
  };
  await press(page, 'Searches');
  await select(page, 'Outcome', 'Found nothing');
  expect(await cells('zeppelin')).toEqual(['zeppelin', '1', '1', 'Found nothing']);
  await press(page, 'Feedback');
  expect((await cells('Pump')).slice(-2)).toEqual(['0', '1']);
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.goto(`/admin${PATHS.pages}`);
  await page.getByRole('row', { name: 'Pump' }).getByRole('checkbox').click();
  await press(page, 'Run assists');
  await page.getByText('Assists are queued for 1 page.').first().waitFor();
});
