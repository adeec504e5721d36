import { ok, signIn, type Caller } from '../../support/api';
import { Library, newTenantAdmin, titles } from '../../support/library';

let admin: Caller;

beforeAll(async () => {
  admin = await newTenantAdmin(await signIn());
});

describe('words that are written in several ways', () => {
  let docs: Library;

  beforeAll(async () => {
    docs = await Library.of(admin, {
      A1: 'Send an e-mail today.',
      A2: 'Send an email today.',
      B1: 'Finish the setup today.',
      B2: 'Finish the set-up today.',
      B3: 'You set up the rest today.',
      B4: 'A set of tools is here today.',
      C1: 'The login takes a moment.',
      C2: 'You log in within a moment.',
      D1: 'Pick a colour.',
      D2: 'Pick a color.',
      E1: 'Admins authorise requests.',
      E2: 'Admins authorize requests.',
      F1: 'Mount the filesystem first.',
      F2: 'Mount the file system first.',
      F3: 'A system has one file.',
      G1: 'There are four of them.',
      G2: 'The data centre holds a licence.',
    });
  });

  test.each([
    ['email', 'A2', ['A1']],
    ['e-mail', 'A1', ['A2']],
    ['setup', 'B1', ['B2', 'B3']],
    ['set-up', 'B2', ['B1', 'B3', 'B4']],
    ['set up', 'B3', ['B1', 'B2', 'B4']],
    ['login', 'C1', ['C2']],
    ['log in', 'C2', ['C1']],
    ['logging in', 'C2', ['C1']],
    ['colour', 'D1', ['D2']],
    ['colors', 'D2', ['D1']],
    ['authorise', 'E1', ['E2']],
    ['authorize', 'E2', ['E1']],
    ['filesystem', 'F1', ['F2']],
    ['file system', 'F2', ['F1', 'F3']],
    ['center', 'G2', []],
    ['licenses', 'G2', []],
  ])('%s finds %s first, and %j too', async (q, first, others) => {
    const result = await docs.search(q);
    const [best, ...rest] = titles(result);
    expect([best, rest.sort(), result.didYouMean]).toEqual([first, others, null]);
  });

  test.each([
    ['email', 'A1', '<mark>e-mail</mark>'],
    ['setup', 'B3', '<mark>set up</mark>'],
    ['filesystem', 'F2', '<mark>file system</mark>'],
    ['color', 'D1', '<mark>colour</mark>'],
  ])('%s is marked as %s writes it', async (q, title, marked) => {
    const { hits } = await docs.search(q);
    expect(hits.find((hit) => hit.title === title)?.snippet).toContain(marked);
  });

  test('a page that has a word in both ways gains nothing by the other', async () => {
    const both = await Library.of(admin, {
      One: 'A failover, or a handover.',
      Two: 'A failover: we fail over.',
    });
    const scores = (await both.search('failover')).hits.map(({ score }) => score);
    expect(scores[0]).toBeLessThan(1.1 * (scores[1] ?? 0));
  });

  test('a quoted word is taken as it is written', async () => {
    expect(await docs.titles('"colour"')).toEqual(['D1']);
  });

  test('the explained terms of another spelling add up to the score', async () => {
    const { hits } = await docs.search('filesystem', { explain: true });
    const sums = hits.map((hit) => hit.explain?.keyword?.terms.reduce((sum, term) => sum + term.score, 0));
    expect(sums).toEqual(hits.map(({ score }) => expect.closeTo(score, 8)));
  });

  test.each(['\u00ad', '\u200b', '\u2060', '&shy;'])(
    'an invisible character does not part a word (%#)',
    async (hidden) => {
      const typeset = await Library.of(admin, { Typeset: `Read the confi${hidden}guration.` });
      const [hit] = (await typeset.search('configuration')).hits;
      expect(hit?.snippet).toMatch(/<mark>confi.guration<\/mark>/);
      expect(await typeset.titles('"con\u00adfiguration"')).toEqual(['Typeset']);
    },
  );
});

describe('pages whose language nobody stated', () => {
  let docs: Library;

  beforeAll(async () => {
    docs = await Library.of(await newTenantAdmin(await signIn()), {
      Wohnen: 'Das Haus ist alt.',
      Nachts: 'Die Datenbanksicherung läuft jede Nacht.',
      Kasten: 'Die Sicherung ist durchgebrannt.',
      Betrieb: 'Der Speicher für das Protokoll ist voll.',
      Запуск: 'Сервер работает.',
      Ajustes: 'Puede configurar el servidor desde la consola.',
      Kitaplık: 'Bu kitap çok güzel ve herkes için yararlıdır.',
      Kopie: 'Codziennie tworzymy kopię zapasową na serwerze.',
      Bàn: 'Cái bàn này được làm bằng gỗ.',
      Bán: 'Cửa hàng này bán rất nhiều sách.',
      Battle: 'The war was over, and the man was running home.',
    });
  });

  test.each([
    ['Häuser', 'Wohnen', 'Haus'],
    ['серверами', 'Запуск', 'Сервер'],
    ['configuración', 'Ajustes', 'configurar'],
    ['kitapları', 'Kitaplık', 'kitap'],
    ['serwerami', 'Kopie', 'serwerze'],
    ['runs', 'Battle', 'running'],
    ['war', 'Battle', 'war'],
    ['Datenbank', 'Nachts', 'Datenbanksicherung'],
    ['Protokollspeicher', 'Betrieb', 'Speicher'],
  ])('%s finds %s, and marks %s', async (q, title, word) => {
    const { hits, didYouMean } = await docs.search(q);
    expect([hits[0]?.title, didYouMean]).toEqual([title, null]);
    expect(hits[0]?.snippet).toContain(`<mark>${word}</mark>`);
  });

  test('a word is found inside a compound, after the word itself', async () => {
    const { hits } = await docs.search('Sicherung');
    expect(hits.map(({ snippet }) => snippet)).toEqual([
      'Die <mark>Sicherung</mark> ist durchgebrannt.',
      'Die <mark>Datenbanksicherung</mark> läuft jede Nacht.',
    ]);
  });

  test('Vietnamese words are told apart by their marks, and found without them', async () => {
    expect(await docs.titles('bán')).toEqual(['Bán', 'Bàn']);
    expect(await docs.titles('bàn')).toEqual(['Bàn', 'Bán']);
    expect(await docs.titles('sach')).toEqual(['Bán']);
  });

  test("one language's stop words are not taken for another's typos", async () => {
    expect(await docs.search('wie alt ist eine unserer Häuser')).toMatchObject({
      hits: [{ title: 'Wohnen' }],
      didYouMean: null,
    });
  });
});

describe('operators', () => {
  const on = { operators: true };
  let docs: Library;

  beforeAll(async () => {
    docs = await Library.of(admin, {
      Columns: 'Declare it NOT NULL, in a `std::map` from http://a.',
      Cleaning: 'Run `rm -rf build`.',
    });
    await docs.publish({ title: 'Nightly backups', markdown: 'Restore from tape.', tags: ['ops'] });
    await docs.publish({
      title: 'Storage',
      markdown: 'A backup goes to the cloud. Restore it.',
      tags: ['backup'],
    });
    await docs.publish({ title: 'Rota', markdown: 'Who is on call.', tags: ['ops', 'on call'] });
  });

  test.each([
    ['title:backup', ['Nightly backups']],
    ['Title:"nightly backup"', ['Nightly backups']],
    ['title:"backup nightly"', []],
    ['tag:ops restore', ['Nightly backups']],
    ['tag:OPS', ['Rota', 'Nightly backups']],
    ['tag:"on call"', ['Rota']],
    ['tag:ops -title:rota', ['Nightly backups']],
    ['backup -"cloud"', ['Nightly backups']],
    ['restore -"the cloud"', ['Nightly backups']],
    ['restore -tag:ops', ['Storage']],
    ['-"cloud"', []],
  ])('%s narrows the search', async (q, found) => {
    expect(await docs.titles(q, on)).toEqual(found);
  });

  test('they hold by meaning too', async () => {
    const found = await docs.titles('backup -"cloud"', { ...on, mode: 'hybrid', minSimilarity: -1 });
    expect([found[0], found.includes('Storage')]).toEqual(['Nightly backups', false]);
  });

  test.each([
    'NOT NULL',
    'rm -rf',
    'http://a',
    'std::map',
    '"tag:ops restore"',
    'title: backup',
    'title:* restore',
  ])('%s is searched for as typed', async (q) => {
    expect(await docs.titles(q, on)).toEqual(await docs.titles(q));
  });

  test('unless they are asked for, they are words', async () => {
    expect(await docs.titles('title:backup')).toHaveLength(2);
    expect(await docs.titles('backup -"cloud"')).toEqual(['Storage']);
  });

  test('a mended query keeps them', async () => {
    expect(await docs.search('restroe title:backup -"cloud"', on)).toMatchObject({
      hits: [{ title: 'Nightly backups' }],
      didYouMean: 'title:backup -"cloud" restore',
    });
  });

  test('odd ones are answered, and too many are refused by name', async () => {
    for (const q of [
      'tag:a\0b',
      'title:"',
      '-""',
      'tag:"" -title:\ud83d',
      `title:${'a.'.repeat(2000)}`,
      "title:it's",
    ])
      expect((await admin.post('/api/search', { q, ...on })).status).toBe(200);
    const { status, body } = await admin.post('/api/search', { q: 'tag:a '.repeat(21), ...on });
    expect([status, Object.keys(body.errors)]).toEqual([400, ['q']]);
  });
});

describe('quoted and pasted text', () => {
  const misquoted = 'Why do I get "pool is used up" at start?';
  let docs: Library;

  beforeAll(async () => {
    docs = await Library.of(admin, {
      Errors: 'You get `pool exhausted` at start when every connection is used. Raise the limit.',
      Sockets: 'ConnectionRefusedError means that nothing listens on the port.',
    });
  });

  test('a phrase that no page holds finds nothing, and the query is offered without its quotes', async () => {
    const { hits, didYouMean } = await docs.search(misquoted);
    expect([hits, didYouMean]).toEqual([[], 'Why do I get pool is used up at start?']);
    expect((await docs.search('"zebra crossing"')).didYouMean).toBeNull();
  });

  test('the chat answers a question that misquotes', async () => {
    const scopes = [{ kind: 'collection', id: docs.collection.id }];
    expect(await ok(admin.post('/api/chat', { message: misquoted, scopes }))).toMatchObject({
      found: true,
      citations: [{ title: 'Errors' }],
    });
  });

  test("a stack trace's quotation marks are its own", async () => {
    const trace = `Traceback (most recent call last):\n  File "/srv/app.py", line 3, in main\n    connect()\nConnectionRefusedError: [Errno 111]`;
    expect((await docs.titles(trace, { operators: true }))[0]).toBe('Sockets');
  });

  test('every word of a long query counts', async () => {
    const rare = Array.from({ length: 60 }, (_, number) => `part${number}x`).join(' ');
    const long = await Library.of(admin, { Rare: rare, One: 'A gasket leaks.', Two: 'The gasket holds.' });
    expect((await long.titles(`${rare} gasket`)).sort()).toEqual(['One', 'Rare', 'Two']);
  });
});
