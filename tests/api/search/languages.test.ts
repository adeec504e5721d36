import type { Turn } from '../../../src/contracts/chat';
import type { Item } from '../../../src/contracts/items';
import type { Suggestion } from '../../../src/contracts/search';
import { type Caller, ok, signIn } from '../../support/api';
import { embedded, Library, newTenantAdmin, search, titles } from '../../support/library';

let admin: Caller;
let manual: Library;
const pages = new Map<string, Item>();

const INSTALL = {
  en: 'Install the Zorblax servers.',
  fr: 'Installez les serveurs Zorblax avec les chevaux.',
  de: 'Zorblax läuft in allen Häusern.',
  'pt-BR': 'Instale o Zorblax.',
  pt_PT: 'Instale já o Zorblax.',
  'zh-CN': '安装 Zorblax',
  'zh-Hant': '安裝 Zorblax',
};

async function publish(library: Library, title: string, markdown: string, language?: string, key?: string) {
  const frontMatter = key ? { translationKey: key } : {};
  pages.set(
    title,
    await library.publish({ title, markdown, language, frontMatter, tags: [language ?? 'none'] }),
  );
}

async function found(choice: object, mode = 'keyword'): Promise<string[]> {
  return titles(await search(admin, 'Zorblax', { mode, k: 50, minSimilarity: -1, ...choice })).sort();
}

beforeAll(async () => {
  admin = await newTenantAdmin(await signIn());
  manual = await Library.of(admin);
  for (const [language, markdown] of Object.entries(INSTALL))
    await publish(manual, `Page ${language}`, markdown, language, 'install');
  await publish(
    manual,
    'Page untranslated',
    'Upgrade the Zorblax servers in a lesson.',
    undefined,
    'upgrade',
  );
  await publish(manual, 'Page only German', 'Zorblax und der Datenschutz.', 'de', 'privacy');
  await publish(await Library.of(admin, {}, { language: 'ru' }), 'Page Russian', 'Серверы Zorblax.');
  await embedded(admin);
});

test.each([
  ['FR', ['Page fr']],
  ['en', ['Page en', 'Page untranslated']],
  ['en-GB', ['Page en', 'Page untranslated']],
  ['ru', ['Page Russian']],
  ['pt', ['Page pt-BR', 'Page pt_PT']],
  ['pt_br', ['Page pt-BR']],
  ['zh', ['Page zh-CN', 'Page zh-Hant']],
  ['zh-Hans', ['Page zh-CN']],
  ['zh-TW', ['Page zh-Hant']],
  ['ja', []],
])('language=%s gives only its pages, in every mode and in suggestions', async (language, expected) => {
  for (const mode of ['keyword', 'semantic', 'hybrid'])
    expect(await found({ language }, mode)).toEqual(expected);
  const suggested = await ok<Suggestion[]>(admin.get('/api/search/suggest', { q: 'pa', language }));
  expect(suggested.map(({ title }) => title).sort()).toEqual(expected);
});

test('totals, facets and spellings keep to the language, and without one everything is searched', async () => {
  expect(await ok(admin.get('/api/search', { q: 'Zorblax', language: 'de' }))).toMatchObject({
    total: 2,
    facets: { tags: [{ value: 'de', count: 2 }], collections: [{ count: 2 }] },
  });
  const mended = async (language?: string) => (await search(admin, 'Datenshutz', { language })).didYouMean;
  expect([await mended('de'), await mended('fr'), await mended()]).toEqual([
    'datenschutz',
    null,
    'datenschutz',
  ]);
  expect(await found({})).toHaveLength(pages.size);
});

test.each(['f', 'fr,de', 'fr%', 'not a tag'])('the language “%s” is refused', async (language) => {
  for (const path of ['/api/search', '/api/search/suggest'])
    expect(await admin.get(path, { q: 'Zorblax', language })).toMatchObject({
      status: 400,
      body: { errors: { language: expect.anything() } },
    });
});

test.each([
  ['fr', ['Page fr']],
  ['de-AT', ['Page de', 'Page only German']],
  ['en', ['Page en']],
  ['und', ['Page en']],
])('preferring %s hides other translations, and no untranslated page or collection', async (tag, own) => {
  const expected = [...own, 'Page Russian', 'Page untranslated'].sort();
  for (const mode of ['keyword', 'semantic', 'hybrid'])
    expect(await found({ preferLanguage: tag }, mode)).toEqual(expected);
});

test('the original is found again while its translation is archived, and a page picked by hand always is', async () => {
  const path = `/api/items/${pages.get('Page fr')?.id}/moderate`;
  await ok(admin.post(`${path}/archive`));
  expect(await found({ preferLanguage: 'fr' })).toContain('Page en');
  await ok(admin.post(`${path}/unarchive`));
  const scopes = [{ kind: 'item', id: pages.get('Page de')?.id }];
  expect(await found({ preferLanguage: 'fr', scopes })).toEqual(['Page de']);
});

test("each translation is stemmed by its own language, whose stop words are not taken for another's", async () => {
  expect(await manual.titles('cheval')).toEqual(['Page fr']);
  expect(await manual.titles('Haus')).toEqual(['Page de']);
  expect(await manual.titles('les chevaux', { preferLanguage: 'fr' })).toEqual(['Page fr']);
});

test("related pages are in the page's language, and never its own translations", async () => {
  const related = async (title: string, query: object = {}) =>
    titles({ hits: await ok(admin.get(`/api/items/${pages.get(title)?.id}/related`, query)) });
  expect(await related('Page en')).toEqual(['Page untranslated']);
  expect(await related('Page untranslated')).toEqual(['Page en']);
  expect(await related('Page untranslated', { preferLanguage: 'fr' })).toEqual(['Page fr']);
  expect(await related('Page en', { language: 'fr' })).toEqual([]);
});

test('the chat quotes one translation of a page', async () => {
  const scopes = [{ kind: 'collection', id: manual.collection.id }];
  const { citations } = await ok<Turn>(
    admin.post('/api/chat', { message: 'Zorblax', scopes, preferLanguage: 'fr' }),
  );
  expect(citations.map(({ title }) => title).sort()).toEqual(['Page fr', 'Page untranslated']);
});
