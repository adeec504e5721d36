import { collectionUrl, readerUrl } from '../../../../contracts/addresses';
import type { ItemSummary } from '../../../../contracts/items';
import { LIMITS } from '../../../../contracts/limits';
import { FEED_FILE, tabTitle } from '../../../../contracts/reader';
import type { Actor } from '../../../../contracts/roles';
import type { FeedQuery } from '../../../../contracts/site';
import { siteUrl } from '../../../access/server';
import { findCollection, listItems, loadText } from '../../../content/server';
import type { SiteRow } from '../look/site';
import { attributes, element, xmlDocument } from '../markup';
import { openingWords } from '../opening-words';

/** Each version is an entry of its own, so that a feed reader shows a changed page as news. */
async function entryOf(item: ItemSummary, root: string): Promise<string> {
  const { id, version, title, url, description, tags, language, updatedAt } = item;
  const summary = description || openingWords((await loadText({ itemId: id, number: version })).html);
  return [
    `<entry${attributes({ 'xml:lang': language.replaceAll('_', '-') })}>`,
    element('id', `urn:techdocs:item:${id}:${version}`),
    element('title', title),
    `<link${attributes({ href: root + url })}/>`,
    element('updated', updatedAt),
    element('summary', summary),
    ...tags.map((term) => `<category${attributes({ term })}/>`),
    '</entry>',
  ].join('');
}

export async function feed(visitor: Actor, site: SiteRow, query: FeedQuery): Promise<string> {
  const only = query.collection === undefined ? undefined : await findCollection(visitor, query.collection);
  const { rows } = await listItems(visitor, {
    collection: only?.id,
    sort: '-publishedAt',
    page: 1,
    size: LIMITS.feedEntries,
  });
  const root = siteUrl(site);
  const entries: string[] = [];
  for (const item of rows) entries.push(await entryOf(item, root));
  const own = `${readerUrl(site.slug)}/${FEED_FILE}${only ? `?collection=${encodeURIComponent(only.slug)}` : ''}`;
  return xmlDocument('feed', { xmlns: 'http://www.w3.org/2005/Atom' }, [
    element('id', `urn:techdocs:feed:${(only ?? site).id}`),
    element('title', tabTitle(only?.name, site.name)),
    `<author>${element('name', site.name)}</author>`,
    `<link${attributes({ rel: 'self', href: root + own })}/>`,
    `<link${attributes({ href: root + (only ? collectionUrl(site.slug, only.slug) : readerUrl(site.slug)) })}/>`,
    element('updated', rows[0]?.updatedAt ?? new Date(0).toISOString()),
    ...entries,
  ]);
}
