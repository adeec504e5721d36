import { collectionUrl } from '../../../../contracts/addresses';
import { VISIBILITIES, type Collection } from '../../../../contracts/collections';
import type { ListQuery } from '../../../../contracts/common';
import type { Actor } from '../../../../contracts/roles';
import { db, sql, type Sql } from '../../../../platform/db';
import { containing, equal, filterSql, oneOf } from '../../../../platform/filter';
import { listPage, Page } from '../../../../platform/paging';
import { notFound } from '../../../../platform/problem';
import { readable, visibleCollections } from '../read-filter';
import { languagesOf, type LanguageCount } from './languages';
import type { CollectionRow } from './row';

const COLUMNS = sql`
  c.document_id AS id, c.slug, c.name, c.description, c.visibility, c.language, c.open_contributions, c.created_at, c.updated_at`;

/** The id of the tenant's collection that has this id, or has or had this slug. */
function collectionId(actor: Actor, idOrSlug: string): Sql {
  return sql`(SELECT collection_id FROM collection_addresses
    WHERE tenant_id = ${actor.tenantId} AND (slug = ${idOrSlug} OR collection_id = ${idOrSlug})
    ORDER BY collection_id = ${idOrSlug} DESC LIMIT 1)`;
}

/** Even of one that is closed to the actor: its old addresses may lead to pages that are not. */
export async function anyCollectionId(actor: Actor, idOrSlug: string): Promise<string | null> {
  const [id = null] = await db.column<string | null>(sql`SELECT ${collectionId(actor, idOrSlug)}`, {
    prepared: true,
  });
  return id;
}

/** A condition on alias `i`. It grants nothing: use it beside the read filter. */
export function inCollection(actor: Actor, idOrSlug: string): Sql {
  return sql`i.collection_id = ${collectionId(actor, idOrSlug)}`;
}

export function lookUpCollection(actor: Actor, idOrSlug: string): Promise<CollectionRow | undefined> {
  return db.one(
    sql`SELECT ${COLUMNS} FROM collections c WHERE c.document_id = ${collectionId(actor, idOrSlug)} AND ${visibleCollections(actor)}`,
    { prepared: true },
  );
}

export async function findCollection(actor: Actor, idOrSlug: string): Promise<CollectionRow> {
  const collection = await lookUpCollection(actor, idOrSlug);
  if (!collection) throw notFound('collection');
  return collection;
}

async function presenterFor(
  actor: Actor,
  rows: CollectionRow[],
): Promise<(row: CollectionRow) => Collection> {
  const counts = await db.rows<LanguageCount & { id: string }>(sql`
    SELECT i.collection_id AS id, i.language, count(*) AS pages, count(i.translation_key) AS keyed FROM items i
    WHERE i.collection_id = ANY(${rows.map((row) => row.id)}) AND ${readable(actor)} GROUP BY 1, 2`);
  return (row) => {
    const own = counts.filter(({ id }) => id === row.id);
    return {
      ...row,
      url: collectionUrl(actor.tenantSlug, row.slug),
      languages: languagesOf(row, own),
      itemCount: own.reduce((sum, { pages }) => sum + pages, 0),
    };
  };
}

export async function presentCollection(actor: Actor, row: CollectionRow): Promise<Collection> {
  return (await presenterFor(actor, [row]))(row);
}

export async function listCollections(actor: Actor, query: ListQuery): Promise<Page<Collection>> {
  const filter = filterSql(query.filter, {
    name: containing(sql`c.name`),
    slug: equal(sql`c.slug`),
    visibility: oneOf(sql`c.visibility`, VISIBILITIES),
    language: equal(sql`c.language`),
  });
  const page = await listPage<CollectionRow>(
    {
      select: COLUMNS,
      from: sql`FROM collections c WHERE ${visibleCollections(actor)} AND ${filter}`,
      sortable: {
        name: sql`lower(c.name)`,
        slug: sql`c.slug`,
        createdAt: sql`c.created_at`,
        updatedAt: sql`c.updated_at`,
      },
      defaultSort: 'name',
      unique: sql`c.id`,
    },
    query,
  );
  return page.map(await presenterFor(actor, page.rows));
}
