import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import type { Collection } from '../../src/contracts/collections';
import type { Item } from '../../src/contracts/items';
import { Library } from '../support/library';
import { addCollection, addDraft, addPublished, newCast, ok, unique, type Cast } from '../support/api';

const WORD = unique();
let cast: Cast;
let open: Collection;
let inner: Collection;
let page: Item;
let innerPage: Item;
let draft: Item;
const clients: Client[] = [];
const faults: Error[] = [];

async function connect(headers: Record<string, string> = {}): Promise<Client> {
  const client = new Client({ name: 'test', version: '1' });
  client.onerror = (error) => faults.push(error);
  await client.connect(
    new StreamableHTTPClientTransport(new URL('/mcp', cast.anonymous.url), { requestInit: { headers } }),
  );
  clients.push(client);
  return client;
}

async function call<Result>(
  client: Client,
  name: string,
  input: Record<string, unknown> = {},
): Promise<Result> {
  const { isError, content, structuredContent } = await client.callTool({ name, arguments: input });
  if (isError) throw new Error(JSON.stringify(content));
  return structuredContent as Result;
}

const foundBy = async (client: Client): Promise<string[]> =>
  (await call<{ hits: Item[] }>(client, 'search', { query: `"${WORD}"` })).hits.map(({ id }) => id).sort();

beforeAll(async () => {
  cast = await newCast();
  open = await addCollection(cast.moderator);
  inner = await addCollection(cast.moderator, { visibility: 'tenant' });
  const publish = (collectionId: string, fields: object): Promise<Item> =>
    addPublished(cast.author, cast.moderator, {
      collectionId,
      markdown: `Use *${WORD}* if a < b.`,
      ...fields,
    });
  page = await publish(open.id, {
    title: 'Réseau [a](b)',
    slug: 'guide/réseau',
    description: 'Two\n# lines',
  });
  innerPage = await publish(inner.id, { title: 'Inner' });
  draft = await addDraft(cast.author, { collectionId: open.id, title: 'Unfinished', markdown: WORD });
});

afterAll(() => Promise.all(clients.map((client) => client.close())));

describe('the official MCP client', () => {
  test('lists three read-only tools, and meets no fault on the way', async () => {
    const { tools } = await (await connect()).listTools();
    expect(tools.map(({ name }) => name)).toEqual(['search', 'read_item', 'list_collections']);
    expect(tools.map(({ annotations }) => annotations?.readOnlyHint)).toEqual([true, true, true]);
    expect(faults).toEqual([]);
  });

  test('finds, reads and lists only what is public when it has no credentials', async () => {
    const client = await connect();
    const { hits } = await call<{ hits: { id: string; url: string; snippet: string }[] }>(client, 'search', {
      query: WORD,
      collection: open.slug,
    });
    expect(hits).toMatchObject([{ id: page.id, snippet: `Use ${WORD} if a < b.` }]);
    for (const id of [page.id, hits[0]?.url]) {
      expect(await call(client, 'read_item', { id })).toMatchObject({
        id: page.id,
        markdown: page.markdown,
        nextOffset: null,
      });
    }
    expect(await foundBy(client)).toEqual([page.id]);
    for (const id of [innerPage.id, innerPage.url, draft.id])
      await expect(call(client, 'read_item', { id })).rejects.toThrow('No such');
    const { collections } = await call<{ collections: Collection[] }>(client, 'list_collections');
    expect(collections).toContainEqual(expect.objectContaining({ slug: open.slug, pages: 1 }));
    expect(collections.map(({ id }) => id)).not.toContain(inner.id);
  });

  test("has a member's rights with a read-only key, until that is revoked", async () => {
    const { id, key } = await ok<{ id: string; key: string }>(
      cast.reader.post('/api/user/api-key', { name: 'Agent', readOnly: true }),
    );
    const client = await connect({ 'x-api-key': key });
    expect(await foundBy(client)).toEqual([page.id, innerPage.id].sort());
    await ok(cast.reader.delete(`/api/user/api-key/${id}`));
    await expect(foundBy(client)).rejects.toMatchObject({ code: 401 });
  });

  test('reads a long page in parts that add up to it', async () => {
    const long = await addPublished(cast.author, cast.moderator, {
      collectionId: inner.id,
      title: 'Long',
      markdown: `a${'🚀'.repeat(25_000)}`,
    });
    const client = await connect(cast.reader.headers);
    const read = (offset: number): Promise<{ markdown: string; nextOffset: number }> =>
      call(client, 'read_item', { id: long.id, offset });
    const first = await read(0);
    const second = await read(first.nextOffset);
    expect([first.markdown + second.markdown, second.nextOffset]).toEqual([long.markdown, null]);
  });
});

test('llms.txt links each public page to its Markdown, and keeps its words on one line', async () => {
  const { text, type } = await cast.anonymous.get('/llms.txt').expect(200);
  expect(type).toBe('text/plain');
  expect(text).toMatch(/^# .+\n\n> /);
  expect(text).toContain(`- [Réseau \\[a\\](b)](${cast.anonymous.url}${page.url}.md): Two # lines\n`);
  for (const hidden of [inner.slug, draft.url]) expect(text).not.toContain(hidden);
  expect((await cast.reader.get('/llms.txt', { collection: inner.slug })).text).toContain(
    `${innerPage.url}.md`,
  );
  await cast.anonymous.get('/llms.txt', { collection: inner.slug }).expect(404);
});

test('a page is plain Markdown at its address with .md, and by its id, for those who may read it', async () => {
  for (const path of [`${page.url}.md`, `/api/items/${page.id}/markdown`]) {
    const { text, type } = await cast.anonymous.get(path).expect(200);
    expect(type).toBe('text/markdown');
    expect(text).toMatch(/^---\ntitle: Réseau \[a\]\(b\)\n/);
    expect(text.endsWith(page.markdown)).toBe(true);
  }
  await cast.anonymous.get(`${innerPage.url}.md`).expect(404);
  await cast.reader.get(`${innerPage.url}.md`).expect(200);
  await cast.author.get(`/api/items/${draft.id}/markdown`).expect(404);
});

test('a hit inside an attachment gives an agent the address of the file', async () => {
  const word = unique();
  await (await Library.of(cast.admin)).publishWith({ 'notes.txt': word });
  const { hits } = await call<{ hits: { attachment: { url: string } }[] }>(await connect(), 'search', {
    query: `"${word}"`,
  });
  expect(hits).toMatchObject([{ attachment: { name: 'notes.txt', page: null } }]);
  expect(await (await fetch(hits[0]!.attachment.url)).text()).toBe(word);
});
