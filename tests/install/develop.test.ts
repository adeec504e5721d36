/** Run by `npm run check-install develop`, which makes the clone: a first start in this mode takes minutes. */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Caller, ok, PNG } from '../support/api';
import { useBrowser } from '../support/browser';
import { ADMIN_EMAIL, Hub, PASSWORD, type Settings } from '../support/hub';
import { press, signInByForm, title } from '../support/panel';

jest.setTimeout(1_800_000);
const PATIENCE_MS = 300_000;
const folder = process.env.TECHDOCS_TEST_CHECKOUT!;

/** Starts the hub with one of the project's npm scripts. */
class Checkout extends Hub {
  override spawn([, ...words]: string[], more: Settings = {}): ChildProcess {
    const env = this.environment({ BROWSER: 'none', ...more });
    return spawn('npm', ['run', ...words], {
      cwd: folder,
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: true,
    });
  }

  /** The whole group, as Ctrl-C does. */
  override async stop(): Promise<null> {
    const child = this.process;
    if (child?.pid && child.exitCode === null && child.signalCode === null) {
      process.kill(-child.pid, 'SIGINT');
      await once(child, 'close');
    }
    return null;
  }

  async restartedBy(change: () => unknown): Promise<void> {
    const from = this.output.length;
    await change();
    for (const deadline = Date.now() + PATIENCE_MS; !this.output.includes(this.ready, from); await sleep(200))
      if (Date.now() > deadline) throw new Error(`The hub did not reload:\n${this.output}`);
  }
}

const hub = new Checkout({ TECHDOCS_EMBEDDING_MODEL: 'off' });
const visit = useBrowser();
afterAll(() => hub.remove());

async function readRecipes(): Promise<unknown> {
  const { token } = (
    await ok(new Caller(hub.url).post('/admin/login', { email: ADMIN_EMAIL, password: PASSWORD }))
  ).data;
  const panel = new Caller(hub.url, { Authorization: `Bearer ${token}` });
  const key = { name: String(Date.now()), type: 'read-only', lifespan: null, description: '' };
  const { accessKey } = (await ok(panel.post('/admin/api-tokens', key))).data;
  await new Caller(hub.url).get('/api/recipes').expect(403);
  const program = new Caller(hub.url, { Authorization: `Bearer ${accessKey}` });
  return (await ok(program.get('/api/recipes', { populate: '*' }))).data;
}

const RECIPES = [{ title: 'Rye', picture: { name: 'rye.png' } }];

test('a type from the Content-Type Builder gets an entry with a picture, and a route', async () => {
  await hub.start('develop');
  const { page, expectError } = await visit(hub.url);
  // Vite reloads the page as it finds packages, and React's development build warns of Strapi's own components.
  expectError(/^Console|dynamically imported module/);
  // The Builder waits 30 s for the reload, which a busy machine can exceed.
  expectError(/^Uncaught: timeout$/);
  page.setDefaultTimeout(PATIENCE_MS / 3);
  await page.goto('/admin');
  await signInByForm(page, ADMIN_EMAIL);
  await title(page, 'Home');

  const tour = page.getByRole('button', { name: 'Skip', exact: true });
  await page.addLocatorHandler(tour, () => tour.click());
  await page.goto('/admin/plugins/content-type-builder');
  await page.getByRole('button', { name: 'Create new collection type' }).first().click();
  await page.getByLabel('Display name').fill('Recipe');
  await press(page, 'Continue');
  for (const [kind, name] of [
    [/^Text /, 'title'],
    [/^Media /, 'picture'],
  ] as const) {
    await page
      .getByRole('button', { name: /Add (new|another) field/ })
      .first()
      .click();
    await page.getByRole('dialog').getByRole('button', { name: kind }).click();
    await page.getByRole('dialog').locator('input[name=name]').fill(name);
    if (name === 'picture') await page.getByText('Single media').click();
    await press(page, 'Finish');
  }
  await hub.restartedBy(() => press(page, 'Save'));

  await page.goto('/admin/content-manager/collection-types/api::recipe.recipe/create');
  await page.locator('input[name=title]').fill('Rye');
  await page.getByRole('button', { name: /Click to add an asset/ }).click();
  await page
    .getByRole('button', { name: /Add (new|more) assets/ })
    .first()
    .click();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'rye.png', mimeType: 'image/png', buffer: PNG });
  await page.getByRole('button', { name: /Upload 1 asset/ }).click();
  await press(page, 'Finish');
  await press(page, 'Publish');
  await page.getByText('Published document').waitFor();
  expect(await readRecipes()).toMatchObject(RECIPES);
});

test("a change to the hub's own source reloads it", async () => {
  await hub.restartedBy(() =>
    appendFileSync(path.join(folder, 'src/plugins/index.ts'), "console.log('Changed');\n"),
  );
  expect(hub.output).toContain('Changed');
});

test("Strapi's build and start serve the same data, and so does the hub's command", async () => {
  await hub.stop();
  expect(await hub.run(['', 'build'])).toMatchObject({ code: 0 });
  for (const script of [['strapi', 'start'], ['start']]) {
    await hub.start(...script);
    expect(await readRecipes()).toMatchObject(RECIPES);
    expect((await new Caller(hub.url).get('/admin')).text).toContain('id="strapi"');
    await hub.stop();
  }
});
