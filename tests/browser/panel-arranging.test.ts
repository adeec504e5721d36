import type { Page } from 'playwright-core';
import { addCollection, addDraft, addPublished, eventually, ok, signIn, unique } from '../support/api';
import { accessibilityFaults, useBrowser } from '../support/browser';
import {
  chooseFromMenu,
  confirm,
  menuLink,
  openPanel,
  PATHS,
  press,
  save,
  select,
  sourceText,
  title,
} from '../support/panel';
import { addTenant } from '../support/tenant';
import { treeOf } from '../support/trees';

const visit = useBrowser();

const row = (page: Page, name: string) => page.getByRole('treeitem', { name: new RegExp(`^${name},`) });

/** `share` is how far down the target's row it is dropped. */
async function drag(page: Page, name: string, target: string, share: number): Promise<void> {
  await row(page, name).locator('.tree-grip').hover();
  await page.mouse.down();
  const box = (await row(page, target).boundingBox())!;
  await page.mouse.move(box.x + box.width / 2, box.y + box.height * share, { steps: 4 });
  await page.mouse.up();
}

test('a moderator arranges a tree by dragging and by keys, and is warned before more people can read a branch', async () => {
  const { admin } = await addTenant(await signIn());
  const inner = await addCollection(admin, { name: 'Inner', visibility: 'restricted' });
  const outer = await addCollection(admin, { name: 'Outer' });
  for (const name of ['Ant', 'Bee', 'Cat'])
    await addPublished(admin, admin, { collectionId: inner.id, markdown: `# ${name}` });
  const page = await openPanel(await visit(admin.url), admin, PATHS.tree);
  const becomes = (tree: unknown[], id = inner.id) =>
    eventually(async () => JSON.stringify(await treeOf(admin, id)) === JSON.stringify(tree));

  await drag(page, 'Cat', 'Ant', 0.1);
  await becomes(['Cat', 'Ant', 'Bee']);
  await press(page, 'Undo');
  await becomes(['Ant', 'Bee', 'Cat']);
  await press(page, 'New section');
  await confirm(page, 'Add section', { Title: 'Insects' });
  await drag(page, 'Ant', 'Insects', 0.5);
  await becomes(['Bee', 'Cat', { Insects: ['Ant'] }]);

  await row(page, 'Bee').focus();
  for (const key of ['Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowRight', 'Shift+ArrowUp'])
    await page.keyboard.press(key);
  await page.getByText('“Bee” is now 1 of 2 in “Insects”.').waitFor();
  await becomes(['Cat', { Insects: ['Bee', 'Ant'] }]);
  await page.locator('[data-saving=false] :focus', { hasText: 'Bee' }).waitFor();
  expect(await accessibilityFaults(page, 'main')).toEqual([]);

  await chooseFromMenu(page, 'Actions for Insects', 'Move to…');
  await select(page, 'Collection', 'Outer');
  await page.getByText('Anyone, signed in or not, will see').waitFor();
  await press(page.getByRole('dialog'), 'Move');
  await page.getByText('Confirm that more people may read it').waitFor();
  await page.getByRole('checkbox', { name: 'They may read it' }).click();
  await confirm(page, 'Move');
  expect([await treeOf(admin, inner.id), await treeOf(admin, outer.id)]).toEqual([
    ['Cat'],
    [{ Insects: ['Bee', 'Ant'] }],
  ]);
});

test('a newcomer is led to a first page, starts it from a template, and erases a secret from its history', async () => {
  const { admin } = await addTenant(await signIn());
  const { id: collectionId } = await addCollection(admin);
  const page = await openPanel(await visit(admin.url), admin, PATHS.templates);
  await press(page, 'New template');
  await press(page, 'Runbook');
  await confirm(page, 'Add template');

  await menuLink(page, 'Home').click();
  await page.locator('[aria-current=step]').getByRole('link', { name: 'Start writing' }).click();
  await press(page, 'Runbook');
  await page.getByText('Unsaved changes').waitFor();
  await save(page, 1);
  expect(await sourceText(page)).toMatch(new RegExp(`^Last tried on \\d{4}-\\d\\d-\\d\\d by ${admin.email}`));
  await menuLink(page, 'Home').click();
  await page.locator('[aria-current=step]', { hasText: 'Publish it' }).waitFor();

  const secret = unique();
  const { id } = await addDraft(admin, { collectionId, markdown: `# Keys\n\n${secret}` });
  await ok(admin.patch(`/api/items/${id}/draft`, { version: 1, snapshot: { markdown: '# Keys' } }));
  await menuLink(page, 'Find and erase').click();
  await page.getByLabel('Text to find').fill(secret);
  await press(page, 'Find');
  await press(page, 'Erase 1 old version');
  await confirm(page, 'Erase for good', { Reason: 'A key' });
  await page.getByText('No page holds it').waitFor();

  await ok(admin.delete(`/api/items/${id}/soft`));
  await menuLink(page, 'Trash').click();
  await press(page, 'Erase Keys');
  await confirm(page, 'Erase for good', { Reason: 'All of it' });
  await page.getByText('The trash is empty').waitFor();
  await menuLink(page, 'Audit trail').click();
  await title(page, 'Audit trail');
  await page.getByRole('row', { name: /Erased text.*Erase All of it/ }).waitFor();
});
