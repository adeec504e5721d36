import type { Collection } from '../../src/contracts/collections';
import { ok, signIn, unique } from '../support/api';
import { accessibilityFaults, useBrowser } from '../support/browser';
import { zipOf } from '../support/folders';
import { PASSWORD } from '../support/hub';
import { ModelServer } from '../support/model-server';
import { chooseFromMenu, confirm, menuLink, openPanel, PATHS, press, select } from '../support/panel';
import { addTenant } from '../support/tenant';

const visit = useBrowser();

test('a tenant admin opens a restricted collection to a new member through a group', async () => {
  const { admin } = await addTenant(await signIn());
  const email = `${unique()}@example.com`;
  const page = await openPanel(await visit(admin.url), admin, PATHS.members);
  await press(page, 'New member');
  await page.getByRole('dialog').getByRole('combobox', { name: 'Role' }).click();
  expect(await page.getByRole('option').allTextContents()).toEqual([
    'Reader',
    'Author',
    'Moderator',
    'Tenant admin',
  ]);
  await page.getByRole('option', { name: 'Reader' }).click();
  await confirm(page, 'Add member', { 'E-mail': email, Password: PASSWORD });
  const member = await signIn(email);

  await menuLink(page, 'Groups').click();
  await press(page, 'New group');
  await page.getByRole('checkbox', { name: email }).click();
  await confirm(page, 'Add group', { Name: 'On call' });

  await menuLink(page, 'Collections').click();
  await press(page, 'New collection');
  await select(page, 'Who can read it', 'Chosen members');
  await confirm(page, 'Add collection', { Name: 'Runbooks' });
  expect(await ok(member.get('/api/collections'))).toEqual([]);
  await chooseFromMenu(page, 'Actions for Runbooks', 'Choose members');
  await page.getByRole('checkbox', { name: 'On call (group)' }).click();
  expect(await accessibilityFaults(page)).toEqual([]);
  await confirm(page, 'Save');
  expect(await ok<Collection[]>(member.get('/api/collections'))).toMatchObject([{ name: 'Runbooks' }]);

  await menuLink(page, 'Settings').click();
  await page.getByLabel('Language').fill('de');
  await press(page, 'Save');
  await page.getByText('The settings are saved.').waitFor();
  expect(await ok(member.get('/api/user/settings'))).toMatchObject({ language: 'de' });

  await menuLink(page, 'Members').click();
  await chooseFromMenu(page, `Actions for ${email}`, 'Block');
  await page.getByText('Blocked', { exact: true }).waitFor();
  await member.get('/api/me').expect(401);
});

test('a zip is imported with its report, and its faults reach the link and stale reports', async () => {
  const { admin } = await addTenant(await signIn());
  const buffer = await zipOf({
    'start.md': '---\nreviewBy: 2020-01-01\n---\n# Start\n\n[Next](gone.md)',
    'end.md': '# End',
    'tool.bin': '\0',
  });
  const page = await openPanel(await visit(admin.url), admin, PATHS.imports);
  await press(page, 'Import a zip');
  await page
    .getByLabel('Zip file')
    .setInputFiles({ name: 'Team Guide.zip', mimeType: 'application/zip', buffer });
  await confirm(page, 'Import');
  await page.getByRole('table', { name: 'Skipped' }).getByText('tool.bin').waitFor();
  expect(await page.getByRole('region', { name: 'Report' }).textContent()).toContain('Created2');
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await ok(admin.get('/api/collections/team-guide'))).toMatchObject({
    itemCount: 2,
    visibility: 'tenant',
  });

  await menuLink(page, 'Reports').click();
  await page.getByRole('row', { name: /Start.*gone/ }).waitFor();
  await press(page, 'Stale pages');
  await page.getByRole('row', { name: /Start.*Jan 1, 2020/ }).waitFor();
});

test("a super admin manages tenants and models, and reaches the status and Strapi's own pages", async () => {
  const admin = await signIn();
  const [slug, email] = [unique('t-'), `${unique()}@example.com`];
  const page = await openPanel(await visit(admin.url), admin, `${PATHS.tenants}?q=${slug}`);
  await press(page, 'New tenant');
  await confirm(page, 'Add tenant', {
    Name: slug,
    Slug: slug,
    'First admin’s e-mail': `first-${email}`,
    'First admin’s password': PASSWORD,
  });
  await chooseFromMenu(page, `Actions for ${slug}`, 'Add an admin');
  await confirm(page, 'Add admin', { 'E-mail': email, Password: PASSWORD });
  const second = await signIn(email);
  expect(await ok(second.get('/api/me'))).toMatchObject({ role: 'tenant-admin', tenant: { slug } });
  await chooseFromMenu(page, `Actions for ${slug}`, 'Suspend');
  await confirm(page, 'Suspend');
  expect((await second.get('/api/me')).ok).toBe(false);

  const server = await ModelServer.start();
  server.script('{"ready": true}');
  try {
    await menuLink(page, 'Hub models').click();
    await press(page, 'New model');
    await confirm(page, 'Add model', { Model: 'writer', Host: server.url, 'API key': 'a-secret-key' });
    await chooseFromMenu(page, 'Actions for writer', 'Check');
    await page.getByText('"writer" answered in').waitFor();
    expect(server.chats[0]?.authorization).toBe('Bearer a-secret-key');
    await chooseFromMenu(page, 'Actions for writer', 'Remove');
    await confirm(page, 'Remove');
    expect(await ok(admin.get('/api/super-admin/models'))).toEqual([]);
  } finally {
    for (const { id } of await ok(admin.get('/api/super-admin/models')))
      await admin.delete(`/api/super-admin/models/${id}`);
    await server.stop();
  }

  await menuLink(page, 'Status').click();
  await page
    .getByRole('table', { name: 'Response times' })
    .getByRole('row', { name: /GET \/api\/me .* ms .* ms/ })
    .waitFor();
  await page.getByRole('link', { name: 'Media Library' }).first().waitFor();
});

test('a tenant admin adds, edits and deletes synonyms', async () => {
  const { admin } = await addTenant(await signIn());
  const stored = async () => (await ok(admin.get('/api/admin/synonyms'))).groups;
  const page = await openPanel(await visit(admin.url), admin, PATHS.synonyms);
  await press(page, 'New synonyms');
  await page.getByLabel('Words and phrases').fill('k8s, Kubernetes\nalone');
  await press(page, 'Add synonyms');
  await page.getByText('Line 2 needs from 2 to 20 words').waitFor();
  await confirm(page, 'Add synonyms', { 'Words and phrases': 'k8s, Kubernetes\nacme, "Acme, Inc."' });

  await chooseFromMenu(page, 'Actions for k8s', 'Edit');
  await ok(admin.put('/api/admin/synonyms', { groups: [...(await stored()), ['db', 'database']] }));
  await confirm(page, 'Save', { 'Words and phrases': 'k8s, kube' });
  await page.getByText('database').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await chooseFromMenu(page, 'Actions for db', 'Delete');
  await confirm(page, 'Delete');
  expect(await stored()).toEqual([
    ['k8s', 'kube'],
    ['acme', 'Acme, Inc.'],
  ]);
});
