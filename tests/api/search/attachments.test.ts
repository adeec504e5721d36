import type { ReviewRow, TabularReview } from '../../../src/contracts/analyses';
import type { Chat, Turn } from '../../../src/contracts/chat';
import type { Item } from '../../../src/contracts/items';
import { LIMITS } from '../../../src/contracts/limits';
import { addMember, type Caller, eventually, ok, PNG, signIn, unique, upload } from '../../support/api';
import { lockedPdf, paragraph, pdfOf, text, wordOf } from '../../support/documents';
import { sharedHub } from '../../support/hub';
import { Imported } from '../../support/imports';
import { attachmentsRead, embedded, Library, newTenantAdmin, search } from '../../support/library';
import { finished } from '../../support/tenant';

const PAGES = [
  'This booklet describes the espresso machine in the kitchen.',
  'Descale the boiler with citric acid every six weeks.',
  'The warranty ends after four years, and covers the pump.',
];
const BOOKLET = pdfOf(PAGES.map((words) => text(72, 100, words)));
const QUESTION = 'When does the warranty end?';

let admin: Caller;
let reader: Caller;
let docs: Library;

const ask = (message: string, { collection } = docs): Promise<Turn> =>
  ok(reader.post('/api/chat', { message, scopes: [{ kind: 'collection', id: collection.id }] }));
const booklet = (): Promise<Item> =>
  docs.publishWith(
    { 'booklet.pdf': BOOKLET },
    { title: 'Kitchen', markdown: 'Wash your cup.', tags: ['office'] },
  );

beforeAll(async () => {
  admin = await newTenantAdmin(await signIn());
  reader = await addMember(admin, 'reader');
});
beforeEach(async () => {
  docs = await Library.of(admin);
});

test('a hit inside a PDF is its item, and names the file and the page', async () => {
  const item = await booklet();
  const [file] = await ok(reader.get(`/api/items/${item.id}/attachments`));
  const attachment = { id: file.id, name: 'booklet.pdf', url: file.url, page: 2 };
  const hit = { id: item.id, title: 'Kitchen', url: item.url, version: item.version, attachment };
  expect(await docs.search('descaling')).toMatchObject({
    total: 1,
    facets: { tags: [{ value: 'office', count: 1 }] },
    hits: [{ ...hit, snippet: expect.stringContaining('<mark>Descale</mark>') }],
  });
  expect((await docs.search('"citric acid"')).hits).toMatchObject([hit]);
  expect(await docs.search('warrantz')).toMatchObject({ didYouMean: 'warranty', total: 1 });
  expect((await docs.search('cup')).hits[0]).not.toHaveProperty('attachment');
  expect(await docs.search('cup boiler pump')).toMatchObject({ total: 1 });
  expect(await ok(reader.get('/api/search/suggest', { q: 'booklet' }))).toEqual([]);

  await embedded(admin);
  for (const mode of ['semantic', 'hybrid'])
    expect((await docs.search('guarantee period', { mode })).hits).toMatchObject([
      { ...hit, attachment: { ...attachment, page: 3 } },
    ]);
});

test('Word, Markdown, CSV and plain files are read, in any encoding, and have no page', async () => {
  await docs.publishWith({
    'minutes.docx': await wordOf(paragraph('The quorum was met.')),
    'notes.MD': '---\ntitle: Gazebo\n---\n\n## Paint\n\nUse **ochre** [tints](https://example.com/hidden).',
    'stock.csv': 'part,count\r\nsprocket,<b>4</b>\r\n',
    'wide.txt': Buffer.from('\uFEFFLe réseau est lent.', 'utf16le'),
    'western.txt': Buffer.from('Une crème brûlée.', 'latin1'),
    'pixel.png': PNG,
  });
  const expected = {
    quorum: 'minutes.docx',
    gazebo: 'notes.MD',
    sprocket: 'stock.csv',
    reseau: 'wide.txt',
    brûlée: 'western.txt',
  };
  for (const [q, name] of Object.entries(expected))
    expect((await docs.search(q)).hits).toMatchObject([{ attachment: { name, page: null } }]);
  expect((await docs.search('ochre')).hits).toMatchObject([
    { heading: 'Paint', snippet: 'Use <mark>ochre</mark> tints.', url: expect.not.stringContaining('#') },
  ]);
  expect((await docs.search('sprocket')).hits[0]?.snippet).toContain('&lt;b&gt;');
});

test('a file that cannot be read is recorded with its cause, and a long one is searched up to the limit', async () => {
  const [first, middle, last] = [unique(), unique(), unique()];
  const half = 'Some more filler.\n'.repeat(LIMITS.attachmentCharacters / 30);
  const long = [first, half, middle, half, last].join('\n');
  const own = await Library.of(await newTenantAdmin(await signIn()));
  const item = await own.publishWith({ 'locked.pdf': lockedPdf(), 'long.txt': long });
  expect(await attachmentsRead(own.admin)).toMatchObject({
    done: 1,
    failed: 1,
    incomplete: [
      { name: 'long.txt', reason: expect.stringContaining('1,000,000 characters') },
      { name: 'locked.pdf', itemId: item.id, reason: expect.stringMatching(/password/) },
    ],
  });
  const totals = await Promise.all([first, middle, last].map(async (word) => (await own.search(word)).total));
  expect(totals).toEqual([1, 1, 0]);
  await ok(own.admin.delete(`/api/items/${item.id}/soft`));
});

test('the chat cites the page, and takes the quote back while the attachment is deleted', async () => {
  const item = await booklet();
  const turn = await ask(QUESTION);
  const [cited] = turn.citations;
  expect(cited).toMatchObject({
    itemId: item.id,
    title: 'Kitchen',
    quote: PAGES[2],
    attachment: { page: 3 },
  });
  expect(turn.answer).toContain('Kitchen › booklet.pdf, page 3 [1]');
  expect(turn.html).toContain(`href="${cited?.attachment?.url}#page=3"`);
  const note = await ok(reader.post('/api/notes', { chatId: turn.chatId }));
  expect(note.markdown).toContain(`${cited?.attachment?.url}#page=3`);

  const stored = async () => (await ok<Chat>(reader.get(`/api/chats/${turn.chatId}`))).turns[0];
  await ok(admin.delete(`/api/attachments/${cited?.attachment?.id}`));
  expect(await stored()).toMatchObject({
    hidden: 1,
    citations: [],
    answer: expect.not.stringContaining('four'),
  });
  expect((await ask(QUESTION)).found).toBe(false);
  await ok(admin.post(`/api/attachments/${cited?.attachment?.id}/restore`));
  expect(await stored()).toMatchObject({ hidden: 0, citations: turn.citations });
});

test("a review's cell cites an attachment, and is withheld once that is deleted", async () => {
  const { id } = await booklet();
  const review = {
    name: 'Warranties',
    scope: { kind: 'collection', id: docs.collection.id },
    questions: [QUESTION],
  };
  const path = `/api/tabular-reviews/${(await ok<TabularReview>(admin.post('/api/tabular-reviews', review))).id}`;
  await finished(admin, path);
  const cell = async () => (await ok<ReviewRow[]>(admin.get(`${path}/rows`)))[0]?.cells[0];
  const cited = (await cell())?.citations[0];
  expect(cited).toMatchObject({ itemId: id, attachment: { name: 'booklet.pdf', page: 3 } });
  expect((await admin.get(`${path}/export`)).text).toContain('#page=3');
  await ok(admin.delete(`/api/attachments/${cited?.attachment?.id}`));
  expect(await cell()).toMatchObject({ status: 'failed', citations: [] });
});

test('a page that was converted from its attachment wins the hit, and is quoted once', async () => {
  const markdown = `${PAGES[0]}\n\n## Care\n\n${PAGES[1]?.replace('citric', 'lactic')}\n\n## Terms\n\n${PAGES[2]}`;
  const { url } = await docs.publishWith({ 'warranty.pdf': BOOKLET }, { title: 'Machine', markdown });
  await embedded(admin);
  for (const mode of ['keyword', 'semantic', 'hybrid']) {
    const [hit] = (await docs.search('warranty', { mode })).hits;
    expect([hit?.url, hit?.attachment]).toEqual([`${url}#terms`, undefined]);
  }
  const { citations } = await ask(QUESTION);
  expect(citations.filter(({ quote }) => quote.includes('four years'))).toMatchObject([
    { url: `${url}#terms` },
  ]);
  expect((await docs.search('citric')).hits).toMatchObject([{ attachment: { page: 2 } }]);
});

test('a file that two pages attach is read once, found under both and quoted once', async () => {
  const shared = `The ${unique()} lift is serviced every spring by the landlord.`;
  for (const title of ['North', 'South']) await docs.publishWith({ 'lift.txt': shared }, { title });
  expect((await docs.titles('landlord')).sort()).toEqual(['North', 'South']);
  expect((await ask('When is the lift serviced?')).citations).toMatchObject([{ quote: shared }]);
  expect(
    await sharedHub().query('SELECT FROM search_file_texts WHERE strpos(sections::text, $1) > 0', [shared]),
  ).toHaveLength(1);
});

test('the answer is taken from an attachment though the page itself ranks higher', async () => {
  const markdown = 'Questions about the warranty go to the office. The warranty papers are attached.';
  await docs.publishWith({ 'booklet.pdf': BOOKLET }, { title: 'Warranty', markdown });
  expect((await ask(QUESTION)).citations.map(({ quote }) => quote)).toContain(PAGES[2]);
});

test('a draft is searched with its own attachments and the published ones, under its own title', async () => {
  const { id } = await booklet();
  await ok(admin.post(`/api/items/${id}/draft`, { snapshot: { title: 'Pantry' } }));
  await ok(upload(admin, id, 'tea.txt', Buffer.from('Oolong is on the top shelf.')));
  await attachmentsRead(admin);
  for (const q of ['oolong', 'boiler']) expect(await docs.titles(q, { status: 'draft' })).toEqual(['Pantry']);
  expect([await docs.titles('oolong'), await docs.titles('boiler')]).toEqual([[], ['Kitchen']]);
});

test('of a file that an import has replaced, only the copy that the page links to is searched', async () => {
  const imported = new Imported(admin);
  const found = async (): Promise<string[]> => {
    await attachmentsRead(admin);
    const { hits } = await search(reader, 'tariff', { mode: 'keyword', collection: imported.slug });
    return hits.map(({ snippet }) => snippet.slice(-3));
  };
  for (const price of ['100', '200', '100']) {
    await imported.from({ 'rates.md': '# Rates\n\n[List](rates.csv)', 'rates.csv': `tariff,${price}` });
    expect(await found()).toEqual([price]);
  }
});

test("an attachment is stemmed again when its collection's language changes", async () => {
  await docs.publishWith({ 'plan.txt': 'Häuser: 1, 2, 3' });
  expect(await docs.titles('"Haus"')).toEqual([]);
  await ok(admin.patch(`/api/collections/${docs.collection.id}`, { language: 'de' }));
  await eventually(async () => (await docs.search('"Haus"')).hits[0]?.attachment);
});
