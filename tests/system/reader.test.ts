import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { addCollection, addPublished, ok, signIn, type Caller } from '../support/api';
import { accessibilityFaults, useBrowser } from '../support/browser';
import { ADMIN_EMAIL, Hub, PASSWORD } from '../support/hub';
import { ModelServer } from '../support/model-server';
import { heading, signInAs } from '../support/reader';

const visit = useBrowser();
let model: ModelServer;
let hub: Hub;
let admin: Caller;

beforeAll(async () => {
  model = await ModelServer.start();
  hub = new Hub({
    OLLAMA_HOST: model.url,
    TECHDOCS_CHAT_MODEL: 'writer',
    TECHDOCS_EMBEDDING_MODEL: 'off',
    TECHDOCS_MEDIA_HOSTS: 'IMG.example.com, http://cdn.example.com:8080/',
  });
  await hub.start();
  admin = await signIn(ADMIN_EMAIL, hub.url);
});

afterAll(async () => {
  await hub.remove();
  await model.stop();
});

test("quotes show at once, a model's answer as it is written, and stopping it stops the model", async () => {
  const { id: collectionId } = await addCollection(admin);
  await addPublished(admin, admin, {
    collectionId,
    markdown: '# Keys\n\nThe signing keys are rotated every month.',
  });
  let [speak, finish] = [(): void => {}, (): void => {}];
  const before = new Promise<void>((resolve) => (speak = resolve));
  const after = new Promise<void>((resolve) => (finish = resolve));
  model.script({
    say: 'The signing keys are rotated every month [1]. That is all there is. ',
    before,
    after,
  });
  const page = await signInAs(await visit(hub.url), admin);
  await page.goto('/ui/chat');
  const box = page.getByLabel('Your question');
  await box.fill('How often are the signing keys rotated?');
  await box.press('Enter');
  await page.getByRole('region', { name: 'Passages found' }).getByText('rotated every month').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  speak();
  await page.locator('.arriving', { hasText: 'every month' }).waitFor();
  finish();
  expect(await page.locator('.turn .prose').textContent()).not.toContain('That is all');
  await page.getByRole('link', { name: 'Source 1: Keys' }).waitFor();

  model.script({ say: 'Signing keys are rotated every month. Let me think. ', then: 'hang' });
  await box.fill('When are signing keys rotated?');
  await box.press('Enter');
  await page.locator('.arriving', { hasText: 'Signing keys' }).waitFor();
  await page.getByRole('button', { name: 'Stop' }).click();
  // The new page's assists reach the same model.
  await model.chats.find(({ body }) => JSON.stringify(body).includes('When are'))!.closed;
  await page.getByRole('button', { name: 'Send' }).waitFor();
  expect(await box.inputValue()).toBe('When are signing keys rotated?');
  expect(await page.locator('.turn').count()).toBe(1);
});

test("the operator's picture hosts are let into the policy, for pictures only", async () => {
  const policy = String((await admin.get('/ui')).headers['content-security-policy']).split('; ');
  expect(policy.filter((directive) => directive.includes('example.com'))).toEqual(
    ['img-src', 'media-src'].map(
      (name) => `${name} 'self' data: https://img.example.com http://cdn.example.com:8080`,
    ),
  );
});

test("another tenant's member signs in at /ui and is led to their own reader", async () => {
  const email = 'owner@example.com';
  await ok(
    admin.post('/api/super-admin/tenants', {
      slug: 'acme',
      name: 'Acme',
      admin: { email, password: PASSWORD },
    }),
  );
  const owner = await signIn(email, hub.url);
  const { id: collectionId } = await addCollection(owner, { name: 'Acme handbook', visibility: 'tenant' });
  const { url } = await addPublished(owner, owner, { collectionId, markdown: '# Anvils', slug: 'index' });
  const { page } = await visit(hub.url);
  await page.goto('/ui/sign-in');
  await page.getByLabel('E-mail').fill(email);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'Acme handbook' }).click();
  await heading(page, 'Anvils');
  expect(page.url()).toContain('/ui/t/acme/docs/');
  expect(await (await page.request.get(url)).text()).toContain('<title>Anvils');
});

test('of a folder of 1,000 pages, the tree draws only those around the current one', async () => {
  const folder = path.join(hub.data, 'many');
  mkdirSync(folder);
  for (let n = 1; n <= 1000; n++) writeFileSync(path.join(folder, `page-${n}.md`), `# Page ${n}\n`);
  expect(await hub.run(['import', folder, '--collection', 'many', '--visibility', 'public'])).toMatchObject({
    code: 0,
  });
  const { page } = await visit(hub.url);
  await page.goto('/ui/docs/many/page-700');
  await page.getByRole('link', { name: 'Next Page 701' }).click();
  await heading(page, 'Page 701');
  const links = page.locator('.tree a');
  expect(await links.count()).toBe(150);
  await page.getByRole('button', { name: 'Show more pages' }).click();
  expect(await links.count()).toBe(250);
});
