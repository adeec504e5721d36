import type { Locator, Page } from 'playwright-core';
import { accessibilityFaults } from './browser';

export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole('button', { name, exact: true });
}

export async function pick(page: Page, field: string, name: string): Promise<void> {
  await page.getByRole('combobox', { name: field }).fill(name);
  await page.locator('.choices[aria-busy=false]').getByRole('option', { name }).first().click();
}

/** Checks the open dialog with axe, sends its form and waits until it has been accepted. */
export async function confirm(page: Page, verb: string): Promise<void> {
  const dialog = page.getByRole('dialog');
  expect(await accessibilityFaults(page, 'dialog')).toEqual([]);
  await button(dialog, verb).click();
  await dialog.waitFor({ state: 'detached' });
}
