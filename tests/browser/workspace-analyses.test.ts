import { readFile } from 'node:fs/promises';
import type { Collection } from '../../src/contracts/collections';
import { addCollection, addPublished, newCast, ok, unique, type Cast } from '../support/api';
import { accessibilityFaults, PHONE, useBrowser } from '../support/browser';
import { heading, sidewaysScroll, signInAs } from '../support/reader';
import { button, confirm, pick } from '../support/workspace';

const ROTATION = 'How often are the signing keys rotated?';
const visit = useBrowser();
let cast: Cast;

function addRunbook({ id: collectionId }: Collection, service: string, period: string): Promise<unknown> {
  const markdown = `# ${service}\n\n## Rotation\n\nThe signing keys are rotated every ${period}.`;
  return addPublished(cast.author, cast.moderator, { collectionId, markdown });
}

async function addRunbooks(periods: Record<string, string>): Promise<Collection> {
  const collection = await addCollection(cast.moderator, { name: unique() });
  for (const [service, period] of Object.entries(periods)) await addRunbook(collection, service, period);
  return collection;
}

beforeAll(async () => {
  cast = await newCast();
});

test('a tabular review fills its cells with cited answers, takes new pages on a refresh and exports them', async () => {
  const runbooks = await addRunbooks({ Billing: 'week', Mail: 'month' });
  const page = await signInAs(await visit(cast.reader.url), cast.reader);
  await page.goto('/ui/reviews');
  await button(page, 'New review').click();
  await page.getByLabel('Name').fill('Key audit');
  await pick(page, 'Shelf or collection', runbooks.name);
  await page.getByLabel('Questions').fill(`${ROTATION}\n\nWhich penguins migrate?\n`);
  await confirm(page, 'Start');

  await page.getByText('Done: 4 answers').waitFor();
  await page.getByText('Waiting…').first().waitFor({ state: 'detached' });
  const billing = page.getByRole('row', { name: /^Billing/ });
  expect(await billing.getByRole('cell').allInnerTexts()).toEqual([
    expect.stringContaining('every week'),
    'No answer found',
  ]);
  await billing.getByText('1 source').click();
  expect(
    await billing.getByRole('link', { name: 'Billing › Rotation' }).last().getAttribute('href'),
  ).toContain('/billing#rotation');
  expect(await accessibilityFaults(page)).toEqual([]);

  await addRunbook(runbooks, 'Search', 'year');
  await button(page, 'Refresh').click();
  await page
    .getByRole('row', { name: /^Search/ })
    .getByText('every year')
    .waitFor();
  await page.getByText('Done: 6 answers').waitFor();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export CSV').click()]);
  expect(download.suggestedFilename()).toBe('Key audit.csv');
  expect(await readFile(await download.path(), 'utf8')).toMatch(/Billing.*every week[^]*Search.*every year/);

  await page.setViewportSize(PHONE);
  expect(await sidewaysScroll(page)).toBe(0);
});

test('a workflow runs on another scope than its default, and keeps its results', async () => {
  const [usual, other] = [await addRunbooks({ Billing: 'week' }), await addRunbooks({ Mail: 'month' })];
  const page = await signInAs(await visit(cast.author.url), cast.author);
  await page.goto('/ui/workflows');
  await button(page, 'New workflow').click();
  await page.getByLabel('Name').fill('Key check');
  await pick(page, 'Default scope', usual.name);
  await page.getByLabel('Prompt of step 1').fill(ROTATION);
  await button(page, 'Add a step').click();
  await page.getByLabel('Action of step 2').selectOption('Summarise each page');
  await button(page, 'Move step 2 up').click();
  await confirm(page, 'Create');

  await button(page, 'Run').click();
  await button(page, `Remove ${usual.name}`).click();
  await pick(page, 'Run on', other.name);
  await confirm(page, 'Start');
  await page.getByText('Done: 2 answers').waitFor();

  await page.getByRole('link', { name: 'Key check' }).click();
  const run = page.getByRole('listitem').filter({ hasText: other.name });
  await run.waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await run.getByRole('link').click();
  await heading(page, '1. Summarise each page');
  const answer = await page.locator('section', { hasText: `2. ${ROTATION}` }).innerText();
  expect(answer).toContain('every month');
  expect(answer).not.toContain('every week');
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await ok(cast.author.get('/api/workflows', { filter: 'mine:true' }))).toMatchObject([
    { defaultScope: [{ id: usual.id }] },
  ]);
});
