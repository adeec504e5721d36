import type { Chat, Turn } from '../../src/contracts/chat';
import type { Item } from '../../src/contracts/items';
import {
  addCollection,
  addDraft,
  addMember,
  addPublished,
  ok,
  signIn,
  unique,
  type Caller,
  type Cast,
} from '../support/api';
import { wholeStream } from '../support/events';
import { embedded } from '../support/library';
import { addTenant } from '../support/tenant';

let cast: Cast;
let collectionId: string;
let backups: Item;
let gateway: Item;
let scopes: object[];

const ask = (message: string, more: object = { scopes }, caller: Caller = cast.reader): Promise<Turn> =>
  ok(caller.post('/api/chat', { message, ...more }));
const readChat = (id: string): Promise<Chat> => ok(cast.reader.get(`/api/chats/${id}`));
const publish = (markdown: string, into = collectionId): Promise<Item> =>
  addPublished(cast.moderator, cast.moderator, { collectionId: into, markdown });
const citedItems = ({ citations }: Turn): string[] => [...new Set(citations.map(({ itemId }) => itemId))];

beforeAll(async () => {
  // How well a passage covers a question depends on the tenant's other pages, and on what is embedded so far.
  const { admin, anonymous } = await addTenant(await signIn());
  cast = {
    admin,
    anonymous,
    reader: await addMember(admin, 'reader'),
    author: await addMember(admin, 'author'),
    other: await addMember(admin, 'author'),
    moderator: await addMember(admin, 'moderator'),
  };
  collectionId = (await addCollection(cast.moderator, { name: 'Runbooks' })).id;
  scopes = [{ kind: 'collection', id: collectionId }];
  backups = await publish(
    '# Backups\n\nThe database is saved every night.\n\n## Retention\n\nBackups are kept for 35 days.\n\n## Who to ask\n\nThe storage team is responsible.',
  );
  gateway = await publish(
    '# Gateway certificates\n\nCertificates of the gateway are renewed in March.\n\n## Who to ask\n\nThe network team is responsible.',
  );
  await embedded(admin);
});

describe('a built-in answer', () => {
  test('quotes the answering section and names its item, version and address', async () => {
    const turn = await ask('How long are backups kept?');
    expect(turn).toMatchObject({ provider: 'builtin', found: true });
    expect(turn.citations[0]).toMatchObject({
      n: 1,
      itemId: backups.id,
      version: backups.version,
      title: 'Backups',
      url: `${backups.url}#retention`,
      quote: 'Backups are kept for 35 days.',
    });
    expect(turn.answer).toMatch(/35 days[^]*\[1\]/);
    expect(turn.html).toContain(`href="${backups.url}#retention"`);
  });

  test('leads with the steps that answer, and leaves out a page that only shares a word', async () => {
    const { id } = await addCollection(cast.moderator);
    const steps = '1. Stop the relay.\n2. Run:\n\n   ```sh\n   relay rotate --all\n   ```';
    const page = await publish(
      `# Relay\n\nThe relay passes mail on. It is old.\n\nTo rotate its password:\n\n${steps}`,
      id,
    );
    await publish('# Office\n\nThe relay race is in June. The password of the door is on your badge.', id);
    const turn = await ask("How do I rotate the relay's password?", { scopes: [{ kind: 'collection', id }] });
    expect(turn.html).toMatch(
      /^<blockquote>\s*<p>To rotate its password:<\/p>\s*<ol>[^]*<pre><code[^>]*>relay rotate --all/,
    );
    expect([citedItems(turn), turn.degraded]).toEqual([[page.id], null]);
  });

  test.each(['Which spices go into a good curry?', 'How long does a good curry simmer at night?'])(
    'says so when nothing answers %j',
    async (message) => {
      const turn = await ask(message);
      expect(turn).toMatchObject({ found: false, citations: [] });
      expect(turn.answer).toMatch(/not found/i);
    },
  );

  test.each([
    ['How long are backups kept?', 'storage team'],
    ['When are the gateway certificates renewed?', 'network team'],
  ])('reads a follow-up in the light of %j', async (first, team) => {
    const { chatId } = await ask(first);
    const turn = await ask('And who is responsible for that?', { chatId, scopes });
    expect(turn.citations[0]?.quote).toContain(team);
    expect((await readChat(chatId)).turns).toHaveLength(2);
  });

  test('follows a change of subject', async () => {
    const { chatId } = await ask('How long are backups kept?');
    const turn = await ask('When are the gateway certificates renewed?', { chatId, scopes });
    expect(turn.citations[0]?.itemId).toBe(gateway.id);
    expect((await ask('Is it wise to freeze curry?', { chatId, scopes })).found).toBe(false);
  });

  test('streams its sources, then tokens that add up to it, then the stored turn', async () => {
    const { order, text, sources, done } = await wholeStream(cast.reader, {
      message: 'How long are backups kept?',
      scopes,
    });
    expect(order).toEqual(['sources', 'token', 'done']);
    expect(text).toBe(done.answer);
    expect(sources).toMatchObject({ chatId: done.chatId, citations: done.citations });
    expect((await readChat(done.chatId)).turns).toEqual([done]);
  });

  test('never draws on a draft, even for its author, or on a restricted page', async () => {
    const word = unique();
    await addDraft(cast.author, { collectionId, markdown: `The ${word} is a draft.` });
    const hidden = await addCollection(cast.moderator, { visibility: 'restricted' });
    const page = await publish(`The ${word} is restricted.`, hidden.id);
    const { answer, citations } = await ask(`What is the ${word}?`, {}, cast.author);
    expect(JSON.stringify({ answer, citations })).not.toContain(word);
    expect(citedItems(await ask(`What is the ${word}?`, {}, cast.moderator))[0]).toBe(page.id);
  });

  test.each([
    { message: ' ' },
    { message: 'a'.repeat(4001) },
    { message: 'Why?', scopes: [{ kind: 'planet', id: 'x' }] },
  ])(
    'is refused for a bad question (%#)',
    async (body) => void (await cast.reader.post('/api/chat', body).expect(400)),
  );

  test.each(["'; -- a & | (", '"unclosed', '\0', '?', '🚀'.repeat(1500)])(
    'is given for odd text (%#)',
    async (message) => {
      expect((await ask(message)).provider).toBe('builtin');
    },
  );
});

describe('scopes', () => {
  test('narrow the search, form a union, and are recorded with their names', async () => {
    const [one, two] = [gateway, backups].map(({ id }) => ({ kind: 'item', id }));
    const narrow = await ask('Which team is responsible?', { scopes: [one] });
    expect(citedItems(narrow)).toEqual([gateway.id]);
    expect(narrow.scopes).toEqual([{ ...one, name: 'Gateway certificates', missing: false }]);
    expect(citedItems(await ask('Which team is responsible?', { scopes: [one, two] }))).toHaveLength(2);
  });

  test("a chat's default scope holds until a turn names another, and can be changed", async () => {
    const chat = await ok<Chat>(
      cast.reader.post('/api/chats', { defaultScope: [{ kind: 'item', id: gateway.id }] }),
    );
    const again = async (more = {}): Promise<string[]> =>
      citedItems(await ask('Which team is responsible?', { chatId: chat.id, ...more }));
    expect(await again()).toEqual([gateway.id]);
    expect(await again({ scopes: [{ kind: 'item', id: backups.id }] })).toEqual([backups.id]);
    await ok(cast.reader.patch(`/api/chats/${chat.id}`, { defaultScope: { kind: 'item', id: backups.id } }));
    expect(await again()).toEqual([backups.id]);
  });

  test('a deleted shelf is reported, and never widens the chat to everything', async () => {
    const { id } = await ok<{ id: string }>(cast.reader.post('/api/shelves', { name: 'On call' }));
    await ok(cast.reader.post(`/api/shelves/${id}/items`, { ids: [backups.id] }));
    const shelf = { kind: 'shelf', id };
    const chat = await ok<Chat>(cast.reader.post('/api/chats', { defaultScope: [shelf] }));
    expect(chat.defaultScope).toEqual([{ ...shelf, name: 'On call', missing: false }]);
    expect(citedItems(await ask('Which team is responsible?', { chatId: chat.id }))).toEqual([backups.id]);

    await ok(cast.reader.delete(`/api/shelves/${id}`));
    const turn = await ask('How long are backups kept?', { chatId: chat.id });
    expect(turn).toMatchObject({
      found: false,
      citations: [],
      scopes: [{ ...shelf, name: null, missing: true }],
    });
    expect(turn.answer).toMatch(/scope was deleted/);
    const refused = await cast.reader.post('/api/chat', {
      message: 'Backups?',
      scopes: [shelf],
      stream: true,
    });
    expect([refused.status, refused.body.code]).toEqual([404, 'scope_missing']);

    await ok(
      cast.reader.patch(`/api/chats/${chat.id}`, { defaultScope: [shelf, { kind: 'item', id: gateway.id }] }),
    );
    expect(citedItems(await ask('Which team is responsible?', { chatId: chat.id }))).toEqual([gateway.id]);
  });
});

describe('privacy', () => {
  test('no other member, not even a super admin, can reach a chat', async () => {
    const { chatId } = await ask('How long are backups kept?');
    for (const caller of [cast.other, cast.admin]) {
      await caller.get(`/api/chats/${chatId}`).expect(404);
      await caller.patch(`/api/chats/${chatId}`, { title: 'Mine' }).expect(404);
      await caller.post('/api/chat', { chatId, message: 'And?' }).expect(404);
      await caller.delete(`/api/chats/${chatId}`).expect(404);
      expect((await caller.get('/api/chats').expect(200)).text).not.toContain(chatId);
    }
    expect((await readChat(chatId)).title).toBe('How long are backups kept?');
    await cast.reader.delete(`/api/chats/${chatId}`).expect(204);
    await cast.reader.get(`/api/chats/${chatId}`).expect(404);
  });

  test('an old chat loses the quotes and names of what its member can no longer read', async () => {
    const word = unique();
    const vault = await addCollection(cast.moderator, { name: `Vault ${word}` });
    const page = await publish(`# Team ${word}\n\nThe ${word} team is responsible.`, vault.id);
    const asked = [
      { kind: 'collection', id: vault.id },
      { kind: 'item', id: gateway.id },
    ];
    const { chatId, answer } = await ask('Which team is responsible?', { scopes: asked });
    expect(answer).toContain(word);

    await ok(cast.moderator.patch(`/api/collections/${vault.id}`, { visibility: 'restricted' }));
    const chat = await readChat(chatId);
    expect(JSON.stringify(chat)).not.toContain(word);
    expect(chat.turns[0]).toMatchObject({ hidden: 1, answer: expect.stringContaining('network team') });

    await ok(cast.moderator.patch(`/api/collections/${vault.id}`, { visibility: 'tenant' }));
    expect((await readChat(chatId)).turns[0]?.answer).toBe(answer);
    await ok(cast.moderator.delete(`/api/items/${page.id}/soft`));
    expect((await readChat(chatId)).turns[0]?.answer).not.toContain(word);
  });
});
