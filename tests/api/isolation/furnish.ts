import { addCollection, addDraft, addPublished, ok, upload, type Caller } from '../../support/api';
import { PASSWORD, UNUSED_MODEL_HOST } from '../../support/hub';
import { addShelf, finished, importPages } from '../../support/tenant';

export const THINGS = [
  'collection',
  'item',
  'draft',
  'deleted',
  'attachment',
  'template',
  'import',
  'member',
  'group',
  'key',
  'tenantModel',
  'ownModel',
  'chat',
  'turn',
  'shelf',
  'review',
  'workflow',
  'run',
  'note',
  'pastSearch',
] as const;
export type Thing = (typeof THINGS)[number];
export type Ids = Record<Thing, string>;

/** Gives the admin's tenant one of everything, each as open as it can be, and with `words` in every text. */
export async function furnish(admin: Caller, words: string): Promise<Ids> {
  const add = async (path: string, body?: object): Promise<string> =>
    (await ok<{ id: string }>(admin.post(path, body))).id;
  const fileName = words.replaceAll(' ', '-');
  const open = { name: words, visibility: 'tenant' };

  const collection = await addCollection(admin, { slug: fileName, name: words, description: words });
  const markdown = `# ${words}\n\nAll about ${words}. See [${words}](${fileName}-gone).`;
  const page = { collectionId: collection.id, markdown, tags: words.split(' '), reviewBy: '2020-01-01' };
  const item = await addPublished(admin, admin, page);
  const attachment = await ok<{ id: string }>(upload(admin, item.id, `${fileName}.png`));
  if ((await admin.get(`/api/items/${item.id}/draft`)).status === 404)
    await ok(admin.post(`/api/items/${item.id}/draft`));
  const draft = await addDraft(admin, page);
  await ok(admin.post(`/api/items/${draft.id}/draft/submit`));
  const deleted = await addPublished(admin, admin, page);
  await ok(admin.delete(`/api/items/${deleted.id}/soft`));

  await ok(admin.put('/api/admin/models/default', { id: 'builtin' }));
  await ok(admin.put('/api/user/models/default', { id: 'builtin' }));
  const model = { name: words, provider: 'ollama', host: UNUSED_MODEL_HOST, model: words };

  const shelf = await addShelf(admin, [item], open);
  const scope = { kind: 'shelf', id: shelf.id };
  const turn = await ok<{ id: string; chatId: string }>(admin.post('/api/chat', { message: words }));
  const review = await add('/api/tabular-reviews', { ...open, scope, questions: [words] });
  const workflow = await add('/api/workflows', {
    ...open,
    steps: [{ kind: 'prompt', prompt: words }],
    defaultScope: [scope],
  });
  const run = await add(`/api/workflows/${workflow}/runs`);
  const imported = await importPages(admin, collection.id, { [`${fileName}-file.md`]: markdown });
  await finished(admin, `/api/tabular-reviews/${review}`);
  await finished(admin, `/api/workflows/${workflow}/runs/${run}`);

  return {
    collection: collection.id,
    item: item.id,
    draft: draft.id,
    deleted: deleted.id,
    attachment: attachment.id,
    template: await add(`/api/collections/${collection.id}/templates`, { name: words, markdown }),
    import: imported.id,
    member: await add('/api/admin/members', {
      email: `${fileName}@example.com`,
      password: PASSWORD,
      name: words,
    }),
    group: await add('/api/admin/groups', { name: words }),
    key: await add('/api/user/api-key', { name: words }),
    tenantModel: await add('/api/admin/models', model),
    ownModel: await add('/api/user/models', model),
    chat: turn.chatId,
    turn: turn.id,
    shelf: shelf.id,
    review,
    workflow,
    run,
    note: await add('/api/notes', { title: words, markdown }),
    pastSearch: await add('/api/search-history', { q: words }),
  };
}
