import { existsSync, readFileSync } from 'node:fs';
import type { AxeResults } from 'axe-core';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';

const USUAL_PLACES = [
  '/usr/bin/chromium',
  '/usr/bin/chromium-browser',
  '/usr/bin/google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export const DESKTOP = { width: 1440, height: 900 };
export const PHONE = { width: 390, height: 844 };

export function launchBrowser(): Promise<Browser> {
  const executablePath =
    process.env.CHROMIUM_PATH ?? [...USUAL_PLACES, chromium.executablePath()].find(existsSync);
  if (executablePath === undefined)
    throw new Error('No Chromium was found. Install it, or set CHROMIUM_PATH.');
  return chromium.launch({ executablePath });
}

/** One person's browser, with cookies and storage of its own. */
export interface Visit {
  page: Page;
  /** Chromium logs every refused request as an error; a test that provokes one says so first. */
  expectError(pattern: RegExp): void;
  /** Throws if the visit logged an error, or tried to reach another host. */
  close(): Promise<void>;
}

export async function startVisit(
  browser: Browser,
  hubUrl: string,
  options: BrowserContextOptions = {},
): Promise<Visit> {
  const context = await browser.newContext({
    baseURL: hubUrl,
    viewport: DESKTOP,
    locale: 'en-GB',
    reducedMotion: 'reduce',
    ...options,
  });
  context.setDefaultTimeout(30_000);
  const faults: string[] = [];
  const expected: RegExp[] = [];
  const report = (fault: string): void => {
    if (!expected.some((pattern) => pattern.test(fault))) faults.push(fault);
  };
  context.on('console', (message) => {
    if (message.type() === 'error') report(`Console: ${message.text()} (${message.location().url})`);
  });
  context.on('weberror', (event) => report(`Uncaught: ${event.error().stack ?? event.error().message}`));
  const { origin } = new URL(hubUrl);
  await context.route(
    (url) => url.protocol.startsWith('http') && url.origin !== origin,
    (route) => {
      faults.push(`Request to another host: ${route.request().url()}`);
      return route.abort();
    },
  );
  return {
    page: await context.newPage(),
    expectError: (pattern) => void expected.push(pattern),
    async close() {
      await context.close();
      if (faults.length > 0) throw new Error(`The browser met faults:\n${faults.join('\n')}`);
    },
  };
}

/** Call it once at the top of a test file. Each visit is closed, and checked, when its test ends. */
export function useBrowser(): (hubUrl: string, options?: BrowserContextOptions) => Promise<Visit> {
  let browser: Promise<Browser> | undefined;
  const open: Visit[] = [];
  afterEach(async () => {
    await Promise.all(open.splice(0).map((visit) => visit.close()));
  });
  afterAll(async () => {
    await (await browser)?.close();
  });
  return async (hubUrl, options) => {
    const visit = await startVisit(await (browser ??= launchBrowser()), hubUrl, options);
    open.push(visit);
    return visit;
  };
}

/** The serious and critical faults that axe finds in the page, or in one part of it, one a line. */
export async function accessibilityFaults(page: Page, within = 'html'): Promise<string[]> {
  // Evaluated, not added as a script, so the page's content security policy stays in force.
  if (await page.evaluate('typeof axe === "undefined"')) {
    await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
  }
  const violations = await page.evaluate<AxeResults['violations']>(
    `axe.run(${JSON.stringify(within)}, { resultTypes: ['violations'], preload: false }).then((all) => all.violations)`,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.target.join(' ')}: ${node.failureSummary ?? ''}`),
    );
}
