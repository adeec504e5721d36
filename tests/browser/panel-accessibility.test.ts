import type { Page } from 'playwright-core';
import { ok, unique } from '../support/api';
import { accessibilityFaults, DESKTOP, PHONE, useBrowser } from '../support/browser';
import { PASSWORD } from '../support/hub';
import { PATHS, pathTo, save, signInByForm, source, title } from '../support/panel';
import { sidewaysScroll, tabTo } from '../support/reader';
import { useStage } from '../support/stage';

const visit = useBrowser();
const stage = useStage();

/** Moves as Back and Forward do, which spares loading the panel for each page. */
async function moveTo(page: Page, path: string): Promise<void> {
  const before = await page.getByRole('main').elementHandle();
  await page.evaluate((address) => {
    history.pushState(null, '', address);
    dispatchEvent(new PopStateEvent('popstate'));
  }, `/admin${path}`);
  await before?.waitForElementState('hidden');
  await page.locator('main:not(:has([aria-busy=true]))').waitFor();
}

test.each([
  ['a light desktop', { viewport: DESKTOP, colorScheme: 'light' }],
  ['a dark phone', { viewport: PHONE, colorScheme: 'dark' }],
] as const)(
  'axe finds no serious fault in any page on %s',
  async (_, options) => {
    const { admin } = stage.cast;
    const item = await stage.published({ markdown: '# Old\n\nA [link](gone.md) and `code`.', tags: ['ops'] });
    await ok(
      stage.open(item, { markdown: '# New\n\nA [link](gone.md) and `more code`. TODO', tags: ['db'] }),
    );
    await ok(stage.submit(item));
    await ok(admin.delete(`/api/items/${(await stage.published()).id}/soft`));
    await ok(admin.post('/api/admin/groups', { name: unique() }));

    const { page } = await visit(admin.url, options);
    await page.goto('/admin');
    const faults: string[] = [];
    await signInByForm(page, admin.email);
    await title(page, 'Home');
    const { home, import: _import, ...pages } = PATHS;
    for (const path of [...Object.values(pages), home]) {
      await moveTo(page, path.replace(':id', item.id));
      faults.push(...(await accessibilityFaults(page)).map((fault) => `${path}: ${fault}`));
      if ((await sidewaysScroll(page)) > 0) faults.push(`${path} scrolls sideways`);
    }
    expect(faults).toEqual([]);
  },
  240_000,
);

test('the keyboard alone signs in, writes, submits, returns and deletes a page', async () => {
  const { moderator } = stage.cast;
  const { page } = await visit(moderator.url);
  const { keyboard } = page;
  const use = async (name: string) => {
    await tabTo(page, name);
    await keyboard.press('Enter');
  };
  await page.goto(`/admin${PATHS.pages}?collection=${stage.collectionId}`);
  await page.getByRole('button', { name: 'Sign in' }).waitFor();
  await keyboard.press('Tab');
  await keyboard.press('Tab');
  await keyboard.type(moderator.email);
  await keyboard.press('Tab');
  await keyboard.type(`${PASSWORD}\n`);
  await title(page, 'Pages');
  await use('New page');
  await page.locator('input:focus').waitFor();
  await keyboard.type('By keys');
  await keyboard.press('Tab');
  await source(page).and(page.locator(':focus')).waitFor();
  await keyboard.press('ControlOrMeta+b');
  await keyboard.type('Bold');
  await save(page, 1);
  const item = { id: page.url().split('/').at(-1)! };
  await use('Submit for review');
  await page.getByRole('button', { name: 'Review', exact: true }).waitFor();
  await page.goto(`/admin${pathTo('review', item.id)}?collection=${stage.collectionId}`);
  await title(page, 'By keys');

  await use('Reject');
  await page.locator('textarea:focus').waitFor();
  await keyboard.press('Escape');
  await page.locator('button:focus', { hasText: 'Reject' }).waitFor();
  await use('Return');
  await page.locator('textarea:focus').waitFor();
  await keyboard.type('Too short.');
  await use('Return');
  await title(page, 'Review');
  expect(await stage.working(item)).toMatchObject({ markdown: '**Bold**', reason: 'Too short.' });

  await page.goto(`/admin${pathTo('editor', item.id)}`);
  await title(page, 'By keys');
  await use('More actions');
  await page.locator('[role=menuitem]:focus').waitFor();
  await keyboard.press('End');
  await page.locator('[role=menuitem]:focus', { hasText: 'Move to trash' }).waitFor();
  await keyboard.press('Enter');
  await page.locator('textarea:focus').waitFor();
  await use('Move to trash');
  await title(page, 'Pages');
  expect(await stage.listed(moderator, { set: 'deleted' })).toEqual([item.id]);
});
