import { eventually, ok, signIn, type Caller } from '../../support/api';
import { Library, newTenantAdmin, titles } from '../../support/library';

let admin: Caller;
let docs: Library;

beforeAll(async () => {
  admin = await newTenantAdmin(await signIn());
  docs = await Library.of(admin, {
    'Pointers in C': 'C has pointers. Write C carefully.',
    'Templates in C++': 'C++ has templates.',
    'Delegates in C#': 'C# has delegates.',
    'The .NET runtime': 'Install .NET first.',
    Fishing: 'A net catches fish. Mend the net, then dry the net.',
    Settings: 'Raise `app.pool.size` and `max_retry_count` when you see ERR-4410. Call `getElementById`.',
    Prose: 'The app has a pool whose size is fixed. Count each retry up to the max. Retry, count, max.',
    升级: '请先备份数据库再升级',
    仓库: '数量和证据都在仓库',
    Accented: 'Le réseau est lent.',
    Plain: 'Un ordinateur sans cable.',
    'IT support': 'Ring the desk.',
    'How to print': 'Press the button.',
    Deployment: 'Each release goes to Kubernetes.',
    Cleaning: 'Run `rm -rf build`, then push with `--force`. Call `init()` at 100% load.',
    Physics: 'A force moves a mass. The force is strong. The phrase is not exact.',
    Quoting: 'This holds the exact phrase and <b>bold</b> `<script>alert(1)</script>` text.',
    Manual: '## Install\n\nUnpack it.\n\n## Обзор\n\nFirst.\n\n## Обзор\n\nRotate the certificate yearly.',
  });
});

describe('identifiers', () => {
  test.each([
    ['C++', 'Templates in C++'],
    ['c#', 'Delegates in C#'],
    ['C', 'Pointers in C'],
    ['.NET', 'The .NET runtime'],
    ['app.pool.size', 'Settings'],
    ['max_retry_count', 'Settings'],
    ['ERR-4410', 'Settings'],
    ['--force', 'Cleaning'],
    ['rm -rf', 'Cleaning'],
    ['init(', 'Cleaning'],
    ['100%', 'Cleaning'],
  ])('%s finds "%s" first', async (q, title) => {
    expect((await docs.titles(q))[0]).toBe(title);
  });

  test.each(['pool', '4410', 'element', 'retry', 'getelementbyid'])(
    'the part %s finds its whole',
    async (q) => {
      expect(await docs.titles(q)).toContain('Settings');
    },
  );

  test('the same words in prose follow the identifier', async () => {
    expect(await docs.titles('max_retry_count')).toEqual(['Settings', 'Prose']);
  });
});

describe('languages', () => {
  test('a Chinese word is found and marked inside a sentence', async () => {
    const { hits } = await docs.search('数据库');
    expect(hits.map((hit) => hit.snippet)).toEqual(['请先备份<mark>数据库</mark>再升级']);
  });

  test('accents do not matter, and the snippet keeps them', async () => {
    expect((await docs.search('reseau')).hits[0]?.snippet).toBe('Le <mark>réseau</mark> est lent.');
    expect(await docs.titles('câble')).toEqual(['Plain']);
    expect(await docs.titles('re\u0301seau')).toEqual(['Accented']);
  });

  test("words are stemmed in the collection's language, or in the page's own", async () => {
    const german = await Library.of(admin, { Wohnen: 'Das Haus ist alt.' }, { language: 'de' });
    await german.publish({ title: 'Sport', markdown: 'She was running.', language: 'en' });
    expect(await german.search('Häuser')).toMatchObject({
      hits: [{ snippet: 'Das <mark>Haus</mark> ist alt.' }],
      didYouMean: null,
    });
    expect(await german.titles('runs')).toEqual(['Sport']);
  });

  test('a language with no stemmer still finds its words', async () => {
    const klingon = await Library.of(admin, { Greeting: 'nuqneH Qapla' }, { language: 'tlh' });
    expect(await klingon.titles('qapla')).toEqual(['Greeting']);
  });

  test("a change of the collection's language stems its pages again", async () => {
    const moved = await Library.of(admin, { Lesen: '`Buch`: 1, 2, 3' });
    expect(await moved.titles('"Büchern"')).toEqual([]);
    await ok(admin.patch(`/api/collections/${moved.collection.id}`, { language: 'de' }));
    expect(await eventually(async () => (await moved.titles('"Büchern"'))[0])).toBe('Lesen');
  });
});

describe('loose queries', () => {
  test.each([
    ['IT', 'IT support'],
    ['it', 'IT support'],
    ['how to', 'How to print'],
  ])('the stop words "%s" find a title', async (q, title) => {
    expect(await docs.titles(q)).toEqual([title]);
  });

  test.each(['dep', 'deplo', 'deploy', 'deploym', 'deploymen', 'deployments'])(
    '%s finds Deployment',
    async (q) => {
      const result = await docs.search(q);
      expect(titles(result)).toEqual(['Deployment']);
      expect(result.didYouMean).toBeNull();
    },
  );

  test.each([
    ['kuberntes', 'kubernetes'],
    ['each relaese', 'each release'],
  ])('the typo in "%s" is mended', async (q, didYouMean) => {
    expect(await docs.search(q)).toMatchObject({ didYouMean, hits: [{ title: 'Deployment' }] });
  });

  test('a quoted phrase must match', async () => {
    expect((await docs.titles('exact phrase')).sort()).toEqual(['Physics', 'Quoting']);
    expect(await docs.titles('"exact phrase"')).toEqual(['Quoting']);
    expect(await docs.titles('“exact phrase” force')).toEqual(['Quoting']);
    expect(await docs.titles('"phrase exact"')).toEqual([]);
  });

  test.each([
    "'draft",
    'a & |',
    '\\',
    '"',
    '""',
    ':*',
    '!()',
    'a\0b',
    '\ud83d',
    '',
    '   ',
    'x'.repeat(5000),
    'pool size '.repeat(500),
  ])('odd text is answered, in every mode (%#)', async (q) => {
    for (const mode of ['keyword', 'hybrid', 'semantic']) {
      expect((await admin.post('/api/search', { q, mode })).status).toBe(200);
    }
    expect((await admin.get('/api/search/suggest', { q: q.toWellFormed() })).status).toBe(200);
  });

  test('a longer query than the limit is refused by name', async () => {
    const { status, body } = await admin.post('/api/search', { q: 'x'.repeat(5001) });
    expect([status, Object.keys(body.errors)]).toEqual([400, ['q']]);
  });
});

describe('hits', () => {
  test('a hit opens at the matching section', async () => {
    const [hit] = (await docs.search('certificate')).hits;
    const { toc, url } = await ok(admin.get(`/api/items/${hit?.id}`));
    expect(hit).toMatchObject({ heading: 'Обзор', url: `${url}#${encodeURIComponent(toc[2].id)}` });
  });

  test("a page's text stays text in its snippet", async () => {
    const [hit] = (await docs.search('alert')).hits;
    expect(hit?.snippet).toContain('&lt;script&gt;<mark>alert</mark>(1)&lt;/script&gt;');
  });

  test('a rare word counts for more than a common one, and a whole title for most', async () => {
    const ranked = await Library.of(admin, {
      A: 'server server server',
      B: 'server quorum',
      C: 'server backup',
      'Server backup': 'Copy the files somewhere safe, and try to read them back now and then.',
      'Server backup errors': 'server backup server backup server backup',
    });
    expect((await ranked.titles('server quorum'))[0]).toBe('B');
    expect((await ranked.titles('server backup'))[0]).toBe('Server backup');
  });

  test('words that stand together as typed rank above the same words apart', async () => {
    const ranked = await Library.of(admin, { Apart: 'replica of the read', Together: 'of the read replica' });
    expect(await ranked.titles('read replicas')).toEqual(['Together', 'Apart']);
  });

  test('the explained terms add up to the score', async () => {
    for (const q of ['pool retry count', 'How to print']) {
      const [hit] = (await docs.search(q, { explain: true })).hits;
      const sum = hit?.explain?.keyword?.terms.reduce((total, term) => total + term.score, 0);
      expect(sum).toBeCloseTo(hit?.score ?? NaN, 8);
    }
  });
});
