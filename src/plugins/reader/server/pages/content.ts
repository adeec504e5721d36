import {
  collectionUrl,
  itemUrl,
  parsePageUrl,
  readerUrl,
  type PageAddress,
} from '../../../../contracts/addresses';
import type { Collection, TreeNode } from '../../../../contracts/collections';
import { LIMITS } from '../../../../contracts/limits';
import { RECENT_PAGES, type Content, type PageSource } from '../../../../contracts/opening';
import { READER_VIEWS } from '../../../../contracts/reader';
import type { Actor } from '../../../../contracts/roles';
import {
  collectionTrail,
  collectionTree,
  getPageAt,
  listCollections,
  listItems,
  lookUpCollection,
  presentCollection,
} from '../../../content/server';
import { nullIfAbsent } from '../absent';
import { builtReader } from '../built-files';
import type { SiteRow } from '../look/site';
import { revisionCache } from '../revision-cache';

export interface Moved {
  status: 301 | 302;
  movedTo: string;
}

export const MISSING: Content = { isMissing: true };

// Each of these takes a pass over a whole collection, and is the same for all its pages.
const collections = revisionCache<Collection>(2_000_000, () => 2000);
const levels = revisionCache<TreeNode[]>(16_000_000, (nodes) => 300 * (nodes.length + 1));

function sourceFor(actor: Actor, site: SiteRow): PageSource {
  return {
    basePath: '',
    level: ({ collection: { id }, language }, under) =>
      levels(site, [actor.memberId, id, language, under], () =>
        collectionTree(actor, id, { under, depth: 1, language: language ?? undefined }),
      ),
    trail: ({ collection, language }, slug) =>
      collectionTrail(actor, collection.id, { slug, language: language ?? undefined }),
    item: ({ id }, slug) => getPageAt(actor, id, slug),
    isPage: () => false,
  };
}

async function docsAt(
  actor: Actor,
  site: SiteRow,
  { collectionSlug, slug }: PageAddress,
): Promise<Content | Moved> {
  // Rights are read anew, and only then is anything taken from a cache.
  const row = await lookUpCollection(actor, collectionSlug);
  // A page may have left a collection that is closed to this visitor.
  if (!row) return { status: 301, movedTo: (await getPageAt(actor, collectionSlug, slug)).url };
  const collection = await collections(site, [actor.memberId, row.id], () => presentCollection(actor, row));
  const { renderer } = await builtReader();
  const docs = await renderer.openDocs(sourceFor(actor, site), collection, slug);
  const addressIn = (name: string): string =>
    slug === '' ? collectionUrl(site.slug, name) : itemUrl(site.slug, name, slug);
  const address = (slug !== '' && docs.page.item?.url) || addressIn(row.slug);
  return address === addressIn(collectionSlug) ? { docs } : { status: 301, movedTo: address };
}

async function library(actor: Actor): Promise<Content> {
  const all: Collection[] = [];
  for (let page = 1; ; page++) {
    const { rows, total } = await listCollections(actor, { page, size: LIMITS.maxPageSize, sort: 'name' });
    all.push(...rows);
    if (rows.length === 0 || all.length >= total) break;
  }
  const { rows } = await listItems(actor, { sort: '-publishedAt', page: 1, size: RECENT_PAGES });
  const recent = rows.map(({ id, title, url, collectionId, updatedAt }) => ({
    id,
    title,
    url,
    collectionId,
    updatedAt,
  }));
  return { library: { collections: all, recent } };
}

/** As the visitor may know it: a page that is hidden from them looks like one that does not exist. */
export async function contentAt(
  actor: Actor,
  site: SiteRow,
  { path, home }: { path: string; home: string | undefined },
): Promise<Content | Moved> {
  const page = parsePageUrl(path);
  if (page) return (await docsAt(actor, site, page).catch(nullIfAbsent)) ?? MISSING;
  const [view = ''] = path.slice(readerUrl(site.slug).length).split('/').filter(Boolean);
  if (view === '' && home !== undefined) return { status: 302, movedTo: home };
  if (view === '' || view === 'library') return library(actor);
  return view !== 'docs' && READER_VIEWS.some((known) => known === view) ? {} : MISSING;
}
