import { collectionUrl, itemUrl } from '../../../contracts/addresses';
import { LIMITS } from '../../../contracts/limits';
import type { Actor } from '../../../contracts/roles';
import type { Suggestion } from '../../../contracts/search';
import type { ScopeChoices } from '../../../contracts/shelves';
import { db, sql, type Sql } from '../../../platform/db';
import { readable, visibleCollections } from '../../content/server';
import { findTitles } from '../../search/server';
import { visibleOwnedShelves } from './shelves/visible';

interface Named {
  kind: 'shelf' | 'collection';
  id: string;
  name: string;
  slug: string;
}

/** Names that hold every typed word; those that begin as typed come first. */
function matchingNames(text: Sql, typed: string): Sql {
  return sql`
    NOT EXISTS (
      SELECT 1 FROM unnest(${typed.split(/\s+/)}::text[]) AS word WHERE strpos(lower(${text}), lower(word)) = 0)
    ORDER BY starts_with(lower(${text}), lower(${typed})) DESC, lower(name), id LIMIT ${LIMITS.scopeChoices}`;
}

/** System shelves are left out: each would repeat its collection. */
function findNames(actor: Actor, typed: string): Promise<Named[]> {
  return db.rows(
    sql`
      (SELECT 'shelf' AS kind, s.id, s.name, '' AS slug FROM shelves s
        WHERE ${visibleOwnedShelves(actor)} AND ${matchingNames(sql`s.name`, typed)})
      UNION ALL
      (SELECT 'collection', c.document_id AS id, c.name, c.slug FROM collections c
        WHERE ${visibleCollections(actor)} AND ${matchingNames(sql`c.name || ' ' || c.slug`, typed)})`,
    { prepared: true },
  );
}

/** What a bare `#` offers. */
async function latestPages(actor: Actor): Promise<Suggestion[]> {
  const rows = await db.rows<Omit<Suggestion, 'url'> & { slug: string; collectionSlug: string }>(sql`
    SELECT i.document_id AS id, i.title, i.slug, i.collection_id, home.slug AS collection_slug, home.name AS collection_name
    FROM items i JOIN collections home ON home.document_id = i.collection_id WHERE ${readable(actor)}
    ORDER BY coalesce(i.published_at, i.updated_at) DESC, i.id LIMIT ${LIMITS.scopeChoices}`);
  return rows.map(({ slug, collectionSlug, ...page }) => ({
    ...page,
    url: itemUrl(actor.tenantSlug, collectionSlug, slug),
  }));
}

/** Each group takes a place in turn, so that a long one crowds out no other. */
function fairShare<Choice>(groups: Choice[][]): Set<Choice> {
  const rounds = Array.from({ length: LIMITS.scopeChoices }, (_, place) =>
    groups.flatMap((group) => group.slice(place, place + 1)),
  );
  return new Set(rounds.flat().slice(0, LIMITS.scopeChoices));
}

export async function searchScopes(actor: Actor, q: string): Promise<ScopeChoices> {
  const typed = q.normalize().trim().replace(/^#\s*/, '');
  const [names, titles] = await Promise.all([
    findNames(actor, typed),
    typed === '' ? latestPages(actor) : findTitles(actor, typed, LIMITS.scopeChoices),
  ]);
  const shelves = names
    .filter(({ kind }) => kind === 'shelf')
    .map(({ kind, id, name }) => ({ kind, id, name, detail: '', url: null }));
  const collections = names
    .filter(({ kind }) => kind === 'collection')
    .map(({ kind, id, name, slug }) => ({
      kind,
      id,
      name,
      detail: '',
      url: collectionUrl(actor.tenantSlug, slug),
    }));
  const items = titles.map(({ id, title, collectionName, url }) => ({
    kind: 'item' as const,
    id,
    name: title,
    title,
    detail: collectionName,
    url,
  }));
  const shown = fairShare<object>([shelves, collections, items]);
  return {
    shelves: shelves.filter((choice) => shown.has(choice)),
    collections: collections.filter((choice) => shown.has(choice)),
    items: items.filter((choice) => shown.has(choice)),
  };
}
