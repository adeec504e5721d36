import type { Locator } from 'playwright-core';
import { addCollection, PNG, unique } from '../support/api';
import { accessibilityFaults, useBrowser } from '../support/browser';
import { manuals, scannedPdf } from '../support/documents';
import { openPanel, PATHS, select, sourceText } from '../support/panel';
import { useStage } from '../support/stage';

const visit = useBrowser();
const stage = useStage();

function drop(on: Locator, files: Record<string, Buffer>): Promise<void> {
  return on.evaluate(
    (element, given) => {
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of given) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      element.dispatchEvent(new DragEvent('drop', { bubbles: true, cancelable: true, dataTransfer }));
    },
    Object.entries(files).map(([name, bytes]) => [name, [...bytes]] as const),
  );
}

test('files dropped on a collection become its drafts, each with its result', async () => {
  const { moderator } = stage.cast;
  const { id, name } = await addCollection(moderator, { name: unique('Plant') });
  const visited = await visit(moderator.url);
  visited.expectError(/415/);
  const page = await openPanel(visited, moderator, `${PATHS.collections}?q=${name}`);
  const files = { 'Pump.docx': (await manuals(PNG))['Pump.docx'], 'dot.png': PNG, 'scan.pdf': scannedPdf() };
  await drop(page.getByRole('row', { name }).getByRole('cell').nth(2), files);
  await page.getByText('3 of 3 files done').waitFor({ timeout: 120_000 });
  expect(await page.getByRole('list', { name: 'Results' }).getByRole('listitem').allTextContents()).toEqual([
    'The pumpPump.docxDraft',
    expect.stringMatching(/cannot become a page.*Refused$/),
    expect.stringMatching(/is a scan.*Draft$/),
  ]);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect((await moderator.get('/api/items', { collection: id, set: 'moderation.draft' })).body).toHaveLength(
    2,
  );

  const opened = page.context().waitForEvent('page');
  await page.getByRole('link', { name: 'The pump' }).click();
  expect(await sourceText(await opened)).toContain('## Care');
});

test('an author opens the upload from the keyboard, and is asked for the collection', async () => {
  const { author, moderator } = stage.cast;
  const { name } = await addCollection(moderator, { name: unique('Plant') });
  const page = await openPanel(await visit(author.url), author, PATHS.pages);
  await page.getByRole('button', { name: 'Upload files' }).press('Enter');
  const file = { name: 'notes.md', mimeType: 'text/markdown', buffer: Buffer.from('# Night shift') };
  await page.getByLabel('Files', { exact: true }).setInputFiles(file);
  await page.getByText('Choose a collection to begin.').waitFor();
  await select(page, 'Into', name);
  expect(await page.getByRole('dialog').getByRole('link').textContent()).toBe('Night shift');
});
