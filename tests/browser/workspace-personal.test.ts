import type { Item } from '../../src/contracts/items';
import type { NoteSummary } from '../../src/contracts/notes';
import { addCollection, addPublished, Caller, newCast, ok, unique, type Cast } from '../support/api';
import { accessibilityFaults, useBrowser } from '../support/browser';
import { heading, signInAs } from '../support/reader';
import { button, confirm, pick } from '../support/workspace';

const visit = useBrowser();
let cast: Cast;

beforeAll(async () => {
  cast = await newCast();
});

test('a key is shown once, acts as its member, and stops when it is revoked', async () => {
  const page = await signInAs(await visit(cast.reader.url), cast.reader);
  await page.goto('/ui/settings/keys');
  await button(page, 'New key').click();
  await page.getByLabel('Name').fill('Nightly report');
  await confirm(page, 'Create');
  const key = await page.getByLabel('Your new key').inputValue();
  expect(await accessibilityFaults(page)).toEqual([]);

  const program = new Caller(cast.reader.url, { 'x-api-key': key });
  expect(await ok(program.get('/api/v1/me'))).toMatchObject({ email: cast.reader.email });
  await program.post('/api/v1/shelves', { name: 'Refused' }).expect(403);

  await page.reload();
  await page.getByText(/Read-only · Expires .* · Last used/).waitFor();
  expect(await page.content()).not.toContain(key);
  await button(page, 'Revoke Nightly report').click();
  await confirm(page, 'Revoke');
  await heading(page, 'No keys yet');
  await program.get('/api/v1/me').expect(401);
});

test('a shared shelf counts the pages that its viewer cannot read, and does not name them', async () => {
  const publish = async (visibility: 'public' | 'restricted'): Promise<Item> => {
    const { id: collectionId } = await addCollection(cast.moderator, { visibility });
    return addPublished(cast.moderator, cast.moderator, { collectionId, markdown: `# ${unique()}` });
  };
  const [open, secret] = [await publish('public'), await publish('restricted')];
  const owner = await signInAs(await visit(cast.moderator.url), cast.moderator);
  await owner.goto(open.url);
  await button(owner, 'Add to a shelf').click();
  await owner.getByLabel('New shelf').fill('24-hour duty');
  await confirm(owner, 'Save');
  await owner.getByRole('link', { name: 'Open shelf' }).click();
  await button(owner, 'Add pages').click();
  await pick(owner, 'Pages', secret.title);
  await confirm(owner, 'Add');
  await button(owner, 'Share').click();
  await owner.getByLabel('Who sees the shelf').selectOption('shared');
  await pick(owner, 'Members and groups', cast.reader.email);
  await confirm(owner, 'Save');
  await owner.getByText('2 pages · Shared').waitFor();

  const viewer = await signInAs(await visit(cast.reader.url), cast.reader);
  await viewer.goto('/ui/shelves');
  await viewer.getByRole('link', { name: '24-hour duty' }).click();
  await viewer.getByRole('link', { name: open.title }).waitFor();
  await viewer.getByText('1 of 2 visible to you').waitFor();
  expect(await viewer.content()).not.toContain(secret.title);
  expect(await button(viewer, 'Share').count()).toBe(0);
  expect(await accessibilityFaults(viewer)).toEqual([]);
});

test('a note keeps its unsaved text through a visit to another view, and an author turns it into a draft', async () => {
  const collection = await addCollection(cast.moderator, { name: unique() });
  const page = await signInAs(await visit(cast.author.url), cast.author);
  await page.goto('/ui/notes/new');
  await page.getByLabel('Title').fill('Failover');
  await page.getByLabel('Text', { exact: true }).fill('Promote the **replica**.');
  await page.getByRole('link', { name: 'Shelves' }).click();
  await heading(page, 'Shelves');
  await page.goBack();
  await button(page, 'Save').click();
  await button(page, 'Turn into a draft').click();
  await page.getByRole('dialog').getByLabel('Collection').selectOption(collection.id);
  await confirm(page, 'Create draft');

  const [note] = await ok<NoteSummary[]>(cast.author.get('/api/notes'));
  expect(page.url()).toContain(`/write/${note?.itemId}`);
  expect(await ok(cast.author.get(`/api/items/${note?.itemId}/draft`))).toMatchObject({
    title: 'Failover',
    collectionId: collection.id,
    html: expect.stringContaining('<strong>replica</strong>'),
  });
});

test('a member forgets a search, and turns the history off', async () => {
  await ok(cast.other.post('/api/search-history', { q: 'salary bands' }));
  const page = await signInAs(await visit(cast.other.url), cast.other);
  await page.goto('/ui/history');
  await button(page, 'Forget salary bands').click();
  await heading(page, 'No searches kept');
  await page.getByRole('main').getByRole('link', { name: 'Settings' }).click();
  await page.getByRole('combobox', { name: 'Search history' }).selectOption('false');
  await button(page, 'Save').click();
  await page.getByText('Settings saved').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  expect((await ok(cast.other.get('/api/user/settings'))).own).toEqual({ searchHistory: false });
});
