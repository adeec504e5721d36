import type { Locator, Page } from 'playwright-core';
import { PATHS, pathTo } from '../../src/panel/paths';
import type { Caller } from './api';
import type { Visit } from './browser';
import { PASSWORD } from './hub';
import { signInAs } from './reader';

export { PATHS, pathTo };

/** Opens a page of the panel as a member who is already signed in to the reader. */
export async function openPanel(visit: Visit, member: Caller, path: string = PATHS.home): Promise<Page> {
  const page = await signInAs(visit, member);
  await page.goto(`/admin${path}`);
  await page.getByRole('navigation', { name: 'Admin panel' }).waitFor();
  return page;
}

export async function signInByForm(page: Page, email: string): Promise<void> {
  await page.locator('input[name=email]').fill(email);
  await page.locator('input[name=password]').fill(PASSWORD);
  await page.keyboard.press('Enter');
}

export function menuLink(page: Page, name: string): Locator {
  return page
    .getByRole('navigation', { name: 'Admin panel' })
    .getByRole('link', { name: new RegExp(`^${name}( ?\\d+)?$`) });
}

export function title(page: Page, name: string): Promise<void> {
  return page.locator('.hub-page-head').getByRole('heading', { name, exact: true }).waitFor();
}

export function press(within: Page | Locator, name: string): Promise<void> {
  return within.getByRole('button', { name, exact: true }).click();
}

export async function chooseFromMenu(page: Page, menu: string, entry: string): Promise<void> {
  await press(page, menu);
  await page.getByRole('menuitem', { name: entry, exact: true }).click();
}

export async function select(page: Page, label: string, option: string): Promise<void> {
  await page.getByRole('combobox', { name: label }).last().click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

/** Fills the open dialog's fields by their labels, presses its button, and waits for it to close. */
export async function confirm(
  page: Page,
  action: string,
  fields: Record<string, string> = {},
): Promise<void> {
  const dialog = page.getByRole('dialog');
  for (const [label, value] of Object.entries(fields))
    await dialog.getByLabel(new RegExp(`^${label}\\*?$`)).fill(value);
  await press(dialog, action);
  await dialog.waitFor({ state: 'detached' });
}

export function source(page: Page): Locator {
  return page.getByRole('textbox', { name: 'Markdown' });
}

export async function sourceText(page: Page): Promise<string> {
  await source(page).waitFor();
  return (await page.locator('.cm-line').allTextContents()).join('\n');
}

export async function typeAtEnd(page: Page, text: string): Promise<void> {
  await source(page).press('ControlOrMeta+End');
  await page.keyboard.insertText(text);
}

export async function save(page: Page, version: number): Promise<void> {
  await page.keyboard.press('ControlOrMeta+s');
  await page.getByText(`Saved as version ${version}`).waitFor();
}

/** Hands the editor a file as the clipboard or a drag would. */
export async function giveFile(
  page: Page,
  way: 'paste' | 'drop',
  name: string,
  bytes: Buffer,
): Promise<void> {
  await source(page).evaluate(
    (element, given) => {
      const data = new DataTransfer();
      data.items.add(new File([new Uint8Array(given.bytes)], given.name));
      const { right, bottom } = element.getBoundingClientRect();
      const init = { bubbles: true, cancelable: true, clientX: right - 5, clientY: bottom - 5 };
      element.dispatchEvent(
        given.way === 'paste'
          ? new ClipboardEvent('paste', { ...init, clipboardData: data })
          : new DragEvent('drop', { ...init, dataTransfer: data }),
      );
    },
    { way, name, bytes: [...bytes] },
  );
}
