import type { Collection } from '../../../src/contracts/collections';
import type { Item } from '../../../src/contracts/items';
import { addCollection, ok } from '../../support/api';
import { Imported } from '../../support/imports';
import { useStage } from '../../support/stage';
import { TRANSLATED_SITE, treeOf } from '../../support/trees';

const stage = useStage();

function page(title: string, language: string, key?: string): { markdown: string } {
  return { markdown: `---\nlanguage: ${language}\n${key ? `translationKey: ${key}\n` : ''}---\n# ${title}` };
}

function linkTo({ language, id, url }: Item): object {
  return { language, id, url };
}

async function translationsOf(item: Item): Promise<unknown> {
  return (await ok<Item>(stage.live(item))).translations;
}

function collection(idOrSlug = stage.collectionId): Promise<Collection> {
  return ok(stage.cast.anonymous.get(`/api/collections/${idOrSlug}`));
}

test('pages that share a key know one another, by id, by address and in lists', async () => {
  const { anonymous, moderator } = stage.cast;
  const english = await stage.published({ markdown: '---\ntranslationKey: tea\n---\n# Tea' });
  const french = await stage.published(page('Thé', 'fr', 'tea'));
  const german = await stage.published(page('Tee', 'de', 'tea'));
  await stage.published(page('Thé bis', 'FR', 'tea'));
  await stage.published({ ...page('Chá', 'pt', 'tea'), collectionId: (await addCollection(moderator)).id });
  expect(await translationsOf(english)).toEqual([german, french].map(linkTo));
  const expected = { translations: [german, english].map(linkTo) };
  const path = `/api/collections/${stage.collectionId}/page`;
  expect(await ok(anonymous.get(path, { slug: french.slug }))).toMatchObject(expected);
  const listed = await ok<Item[]>(anonymous.get('/api/items', { collection: stage.collectionId }));
  expect(listed.find(({ id }) => id === french.id)).toMatchObject(expected);
  expect((await anonymous.get(english.url)).text).toMatch(
    /<link rel="alternate" hreflang="de" href="http:[^" ]*\/tee">/,
  );
});

test('a translation shows only while it is live, whatever the caller has cached', async () => {
  const english = await stage.published(page('Tea', 'en', 'tea'));
  const draft = await stage.submitted(page('Thé', 'fr', 'tea'));
  expect(draft.translations).toEqual([linkTo(english)]);
  expect([await translationsOf(english), (await collection()).languages]).toEqual([[], ['en']]);
  await ok(stage.moderate(draft, 'approve'));
  await ok(stage.open(draft, page('Tee', 'de', 'coffee')));
  const { body, headers } = await stage.live(english);
  expect([body.translations, (await collection()).languages]).toEqual([[linkTo(draft)], ['en', 'fr']]);
  await ok(stage.moderate(draft, 'archive'));
  const again = await stage.live(english).set('If-None-Match', headers.etag!).expect(200);
  expect(again.body.translations).toEqual([]);
});

test('pages that only state various languages stay in one tree, which a language can narrow', async () => {
  await stage.published(page('Tea', 'en'));
  await stage.published(page('Thé', 'fr'));
  const tree = (query = {}) => treeOf(stage.cast.anonymous, stage.collectionId, query);
  expect([await tree(), await tree({ language: 'fr' })]).toEqual([['Tea', 'Thé'], ['Thé']]);
  expect((await collection()).languages).toEqual(['en']);
});

test('a folder with pages in several languages shows those of one', async () => {
  await stage.published({ ...page('Tea', 'en', 'tea'), slug: 'drinks/tea' });
  await stage.published({ ...page('Chá', 'pt-BR', 'tea'), slug: 'drinks/cha' });
  await stage.published({ slug: 'food/toast', title: 'Toast' });
  const tree = (query = {}) => treeOf(stage.cast.anonymous, stage.collectionId, query);
  expect(await tree()).toEqual([{ Drinks: ['Tea'] }, { Food: ['Toast'] }]);
  expect(await tree({ language: 'pt_br' })).toEqual([{ Drinks: ['Chá'] }]);
  expect(await tree({ language: 'de' })).toEqual([]);
});

test('a translated site has a tree for each language, and gives the collection its own', async () => {
  const { anonymous, moderator } = stage.cast;
  const site = new Imported(moderator, (await addCollection(moderator, { language: 'de' })).slug);
  await site.from(TRANSLATED_SITE);
  expect(await collection(site.slug)).toMatchObject({ language: 'en', languages: ['en', 'ar', 'fr'] });
  const tree = (query = {}) => treeOf(anonymous, site.slug, query);
  expect(await tree({ depth: 1 })).toEqual(['Welcome', { 'First steps': [] }, { Care: [] }]);
  expect(await tree({ language: 'fr' })).toEqual([
    'Bienvenue',
    { 'Premiers pas': ['Déballer', 'Bouillir'] },
    { Entretien: ['Ranger'] },
  ]);
  expect(await tree({ under: 'fr/premiers-pas' })).toEqual(['Déballer', 'Bouillir']);
  expect(
    await ok(anonymous.get(`/api/collections/${site.slug}/trail`, { slug: 'fr/use/boil' })),
  ).toMatchObject({
    language: 'fr',
    nodes: [{ title: 'Premiers pas', id: null }, { title: 'Bouillir' }],
  });
  expect((await site.page('docs/index.md')).translations).toMatchObject([
    { language: 'fr', url: `/ui/docs/${site.slug}/fr` },
  ]);
});
