import type { Collection } from '../../src/contracts/collections';
import {
  addCollection,
  addDraft,
  addPublished,
  Caller,
  newCast,
  ok,
  publishDraft,
  unique,
  type Cast,
  type PageFields,
} from '../support/api';

let cast: Cast;
let open: Collection;

const publish = (fields: Partial<PageFields>) =>
  addPublished(cast.author, cast.moderator, { collectionId: open.id, ...fields });
const titleOf = (html: string) => /<title>(.*)<\/title>/.exec(html)?.[1];
const descriptionOf = (html: string) => /<meta name="description" content="(.*)">/.exec(html)?.[1];

async function browserOf(member: Caller): Promise<Caller> {
  const { headers } = await member.post('/api/session');
  return new Caller(member.url, { Cookie: String(headers['set-cookie']).split(';')[0]! });
}

beforeAll(async () => {
  cast = await newCast();
  open = await addCollection(cast.moderator, { name: 'Handbook', description: 'How we work.' });
});

describe("the reader's first response", () => {
  test('the root leads to the reader', async () => {
    expect(await cast.anonymous.get('/')).toMatchObject({ status: 302, headers: { location: '/ui' } });
  });

  test('the default tenant has one address', async () => {
    expect((await cast.anonymous.get('/ui/t/default/search?q=a')).headers.location).toBe('/ui/search?q=a');
  });

  test("it carries a page's title and description as text", async () => {
    const page = await publish({ title: '</title><b>Q&A $& "x"', description: 'Say "hi" <i>' });
    const { text, status } = await cast.anonymous.get(page.url);
    expect(status).toBe(200);
    expect(titleOf(text)).toBe(
      '&lt;/title&gt;&lt;b&gt;Q&amp;A $&amp; &quot;x&quot; · Handbook · TechDocs Hub',
    );
    expect(descriptionOf(text)).toBe('Say &quot;hi&quot; &lt;i&gt;');
  });

  test('a page with no description is described by its first paragraph', async () => {
    const page = await publish({ markdown: '# 備份指南\n\nBack up **first** &\nthen upgrade.\n\nMore.' });
    const { text } = await cast.anonymous.get(page.url);
    expect(titleOf(text)).toBe('備份指南 · Handbook · TechDocs Hub');
    expect(descriptionOf(text)).toBe('Back up first &amp; then upgrade.');
  });

  test('a collection and a folder are named too', async () => {
    await publish({ slug: 'on-call/rota' });
    expect(descriptionOf((await cast.anonymous.get(open.url)).text)).toBe('How we work.');
    expect(titleOf((await cast.anonymous.get(`${open.url}/on-call`)).text)).toBe(
      'On call · Handbook · TechDocs Hub',
    );
  });

  test('what is hidden from the visitor answers like what does not exist', async () => {
    const word = unique();
    const closed = await addCollection(cast.moderator, { name: word, visibility: 'tenant' });
    const secret = await publish({ collectionId: closed.id, title: word, slug: 'plans/secret' });
    const draft = await addDraft(cast.author, {
      collectionId: open.id,
      title: word,
      slug: 'unfinished/page',
    });
    for (const url of [
      secret.url,
      closed.url,
      `${closed.url}/plans`,
      draft.url,
      `${open.url}/unfinished`,
      `${open.url}/absent`,
    ]) {
      const { status, text } = await cast.anonymous.get(url);
      expect([url, status, titleOf(text), text.includes(word)]).toEqual([
        url,
        404,
        'Not found · TechDocs Hub',
        false,
      ]);
    }
    const asMember = await (await browserOf(cast.reader)).get(secret.url);
    expect(titleOf(asMember.text)).toContain(word);
    expect(asMember.headers['cache-control']).toBe('private, no-store');
  });

  test("a moved page's old address redirects", async () => {
    const page = await publish({ slug: unique() });
    await ok(cast.author.post(`/api/items/${page.id}/draft`, { snapshot: { slug: unique('moved/') } }));
    const moved = await publishDraft(cast.author, cast.moderator, page.id);
    expect(await cast.anonymous.get(page.url)).toMatchObject({
      status: 301,
      headers: { location: moved.url, 'cache-control': 'private, no-cache' },
    });
  });

  test.each(['/ui/nothing', '/ui/docs', '/ui/t/absent', '/ui/t/%00', '/ui/docs/%E0%A4%A', '/ui/docs/a/%00'])(
    '%s is a 404 that still loads the reader',
    async (url) => {
      expect(await cast.anonymous.get(url)).toMatchObject({ status: 404, type: 'text/html' });
    },
  );

  test('its policy allows nothing inline and no other host', async () => {
    const policy = String((await cast.anonymous.get('/ui')).headers['content-security-policy']);
    const sources = policy.split('; ').flatMap((directive) => directive.split(' ').slice(1));
    expect(policy).toContain("default-src 'none'");
    expect(new Set(sources)).toEqual(new Set(["'none'", "'self'", 'data:']));
  });
});

describe("the reader's files", () => {
  async function scripts(): Promise<string[]> {
    return (await cast.anonymous.get('/ui')).text.match(/\/ui\/assets\/[\w-]+\.js/g) ?? [];
  }

  test.each(['br', 'gzip', 'identity'])(
    'they are cached for good, and sent as %s on request',
    async (encoding) => {
      const [script = ''] = await scripts();
      const plain = await cast.anonymous.get(script).set('Accept-Encoding', 'identity').buffer();
      const { headers, text } = await cast.anonymous.get(script).set('Accept-Encoding', encoding).buffer();
      expect(headers['content-encoding'] ?? 'identity').toBe(encoding);
      expect(headers['cache-control']).toContain('immutable');
      expect([text, text.includes('dataset.theme')]).toEqual([plain.text, true]);
    },
  );

  test.each(['absent.js', '..%2Findex.html', '..%2F..%2F..%2Fjest.config.js', '%00.js'])(
    '%s is not one of them',
    async (name) => {
      expect((await cast.anonymous.get(`/ui/assets/${name}`)).status).toBe(404);
    },
  );
});
