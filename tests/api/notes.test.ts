import type { Turn } from '../../src/contracts/chat';
import type { Item } from '../../src/contracts/items';
import type { MemberNote } from '../../src/contracts/notes';
import type { PastSearch } from '../../src/contracts/shelves';
import { addCollection, addMember, addPublished, type Caller, ok, signIn } from '../support/api';
import { sharedHub } from '../support/hub';
import { addTenant } from '../support/tenant';

let admin: Caller, author: Caller;
let item: Item;

beforeAll(async () => {
  ({ admin } = await addTenant(await signIn()));
  author = await addMember(admin, 'author');
  const markdown = '# Kettles [old]\n\n## Descaling\n\nDescale the kettle with citric acid.';
  item = await addPublished(admin, admin, { collectionId: (await addCollection(admin)).id, markdown });
});

describe('notes', () => {
  test("a note is rendered safely, can be changed and found, and is its member's alone", async () => {
    const note = await ok<MemberNote>(
      author.post('/api/notes', { markdown: '# Ideas\n\n<script>alert(1)</script>\n\n**Bold**' }),
    );
    const path = `/api/notes/${note.id}`;
    expect(note).toMatchObject({ title: 'Ideas', html: expect.stringContaining('<strong>Bold</strong>') });
    expect(note.html).not.toContain('<script');
    expect(await ok(author.patch(path, { markdown: '*Teapots*' }))).toMatchObject({
      title: 'Ideas',
      html: expect.stringContaining('<em>'),
    });
    expect(await ok(author.get('/api/notes', { filter: 'text:teapot' }))).toMatchObject([{ id: note.id }]);
    const others = await Promise.all([
      admin.get(path),
      admin.patch(path, { title: 'Mine' }),
      admin.delete(path),
    ]);
    expect(others.map(({ status }) => status)).toEqual([404, 404, 404]);
    await ok(author.delete(path));
    expect((await author.get(path)).status).toBe(404);
  });

  test('a chat answer becomes a note that links to its source and outlives the chat, and then a draft', async () => {
    const turn = await ok<Turn>(author.post('/api/chat', { message: 'How do I descale the kettle?' }));
    await ok(author.post('/api/chat', { chatId: turn.chatId, message: 'Which zebra won the marathon?' }));
    expect((await admin.post('/api/notes', { chatId: turn.chatId })).status).toBe(404);
    const note = await ok<MemberNote>(author.post('/api/notes', { chatId: turn.chatId, turnId: turn.id }));
    expect(note).toMatchObject({ title: turn.message, markdown: expect.stringContaining('citric acid') });
    expect(note.html).toContain(`href="${item.url}#descaling"`);
    await ok(author.delete(`/api/chats/${turn.chatId}`));

    const draft = await ok<Item>(
      author.post(`/api/notes/${note.id}/draft`, { collectionId: item.collectionId }),
    );
    expect(draft).toMatchObject({
      status: 'draft',
      title: note.title,
      markdown: note.markdown,
      ownerId: author.id,
    });
    expect(await ok(author.get(`/api/notes/${note.id}`))).toMatchObject({ itemId: draft.id });
  });

  test('a note with nothing in it is refused', async () => {
    expect((await author.post('/api/notes', {})).body).toMatchObject({
      status: 400,
      errors: { markdown: expect.anything() },
    });
  });
});

describe('search history', () => {
  const history = (caller: Caller): Promise<PastSearch[]> =>
    ok(caller.get('/api/search-history', { size: 200 }));
  const search = (q: string): Promise<unknown> => ok(author.get('/api/search', { q, mode: 'keyword' }));
  beforeEach(() => ok(author.delete('/api/search-history')));

  test("it keeps a member's searches for them alone, counts repeats and drops what was half typed", async () => {
    for (const q of ['ket', 'kettle', 'kettle acid', ' kettle ']) await search(q);
    const kept = await history(author);
    expect(kept).toMatchObject([
      { q: 'kettle', count: 2 },
      { q: 'kettle acid', count: 1 },
    ]);
    expect(await history(admin)).toEqual([]);
    expect((await admin.delete(`/api/search-history/${kept[0]?.id}`)).status).toBe(404);
    await ok(author.delete(`/api/search-history/${kept[0]?.id}`));
    expect(await history(author)).toMatchObject([{ q: 'kettle acid' }]);
  });

  test('a full history forgets its oldest search', async () => {
    await sharedHub().query(
      `INSERT INTO past_searches (id, tenant_id, member_id, q, at)
       SELECT document_id || n, tenant_id, document_id, 'old ' || n, now() - n * interval '1 day'
       FROM members, generate_series(1, 200) n WHERE document_id = $1`,
      [author.id],
    );
    await search('kettle');
    expect((await author.get('/api/search-history')).headers['x-total-count']).toBe('200');
    expect((await history(author)).at(-1)?.q).toBe('old 199');
  });

  test('nothing is kept once the member turns it off', async () => {
    await ok(author.put('/api/user/settings', { searchHistory: false }));
    await search('kettle');
    expect(await history(author)).toEqual([]);
  });
});
