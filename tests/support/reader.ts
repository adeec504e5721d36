import type { Page } from 'playwright-core';
import type { Caller } from './api';
import type { Visit } from './browser';

/** Gives the browser the member's session cookie, as signing in would. */
export async function signInAs({ page }: Visit, member: Caller): Promise<Page> {
  const response = await page.request.post('/api/session', { headers: member.headers });
  if (!response.ok()) throw new Error(`No session was opened: ${await response.text()}`);
  return page;
}

export function heading(page: Page, name: string | RegExp): Promise<void> {
  return page.getByRole('main').getByRole('heading', { name, exact: true }).waitFor();
}

/** Presses Tab until the control with this name has the focus. */
export async function tabTo(page: Page, name: string): Promise<void> {
  for (let presses = 0; presses < 80; presses++) {
    await page.keyboard.press('Tab');
    const focused = await page.evaluate(
      'document.activeElement.ariaLabel ?? document.activeElement.textContent',
    );
    if (focused === name) return;
  }
  throw new Error(`The keyboard never reached “${name}”.`);
}

/** How far the page can be scrolled sideways, which should be not at all. */
export function sidewaysScroll(page: Page): Promise<number> {
  return page.evaluate('document.documentElement.scrollWidth - document.documentElement.clientWidth');
}
