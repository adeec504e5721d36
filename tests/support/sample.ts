/** A little of everything that a backup has to carry. The backup of each format in tests/fixtures holds this too. */
import type { Item, ItemSummary } from '../../src/contracts/items';
import { addCollection, addDraft, Caller, ok, PNG, publishDraft, signIn, upload } from './api';
import { ADMIN_EMAIL, PASSWORD, type Hub } from './hub';

const AUTHOR = 'author@example.com';
const TEXT =
  '# Héron 備份 🚀\n\nA quokka, a tab\t, \\N, \\\\, "quotes", it\'s {1,2}, NULL and \u2028 a separator.\n';
const FILE_NAME = 'отчёт 報告.png';

export async function addSample(hub: Hub): Promise<void> {
  const admin = await signIn(ADMIN_EMAIL, hub.url);
  await ok(admin.post('/api/admin/members', { email: AUTHOR, password: PASSWORD, role: 'author' }));
  const author = await signIn(AUTHOR, hub.url);
  const handbook = await addCollection(admin, { slug: 'handbook' });
  const { id } = await addDraft(author, {
    collectionId: handbook.id,
    slug: 'heron',
    markdown: TEXT,
    tags: ['birds'],
  });
  await ok(upload(author, id, FILE_NAME));
  await publishDraft(author, admin, id);
  await ok(author.post(`/api/items/${id}/draft`, { snapshot: { markdown: '# Not yet' } }));
  const vault = await addCollection(admin, { slug: 'vault', visibility: 'restricted' });
  await publishDraft(
    admin,
    admin,
    (await addDraft(admin, { collectionId: vault.id, markdown: '# Quokka keys' })).id,
  );
}

/** Everything is there, hidden from the same people, and can be changed further. */
export async function expectSample(hub: Hub): Promise<void> {
  const anonymous = new Caller(hub.url);
  const [admin, author] = [await signIn(ADMIN_EMAIL, hub.url), await signIn(AUTHOR, hub.url)];
  const listed = await ok<ItemSummary[]>(anonymous.get('/api/items'));
  expect(listed).toMatchObject([{ slug: 'heron', title: 'Héron 備份 🚀', tags: ['birds'] }]);
  const id = listed[0]!.id;
  expect((await ok<Item>(anonymous.get(`/api/items/${id}`))).markdown).toBe(TEXT);
  expect(await ok(admin.get('/api/items', { collection: 'vault' }))).toMatchObject([
    { title: 'Quokka keys' },
  ]);
  expect(await ok(anonymous.get('/api/search', { q: 'quokka', mode: 'keyword' }))).toMatchObject({
    hits: [{ id }],
  });

  const [attachment] = await ok<{ name: string; url: string }[]>(
    anonymous.get(`/api/items/${id}/attachments`),
  );
  expect(attachment?.name).toBe(FILE_NAME);
  expect(await ok(anonymous.get(attachment!.url))).toEqual(PNG);

  expect((await publishDraft(author, admin, id)).markdown).toBe('# Not yet');
  await expect(hub.query('DELETE FROM item_versions')).rejects.toThrow('append-only');
}
