import type { Actor } from '../../../../contracts/roles';
import { db, sql, type Sql } from '../../../../platform/db';
import { readable } from '../read-filter';
import { folderOf, within } from './slug-sql';

export interface TreePage {
  id: string;
  slug: string;
  /** Its label, if it has one. */
  title: string;
  position: number | null;
  language: string | null;
}

/** A slug that holds pages, or lies above one that does. The top of the tree is the empty slug. */
export interface Place {
  slug: string;
  parent: string;
  title: string | null;
  position: number | null;
  /** The page at the slug itself. */
  page: TreePage | null;
  /** Those of the pages that it holds directly. */
  languages: (string | null)[];
  /** Those pages, if they were asked for. */
  pages: TreePage[];
}

/** Of the item `i` and its row `f`. */
const PAGE = sql`jsonb_build_object('id', i.document_id, 'slug', i.slug, 'title', coalesce(f.title, i.title),
  'position', coalesce(i.position, f.position), 'language', i.language)`;

/** The pages that may lie in `under`: those below its slug, and below each slug that a row moves there. */
function pagesNear(pages: Sql, collectionId: string, under: string): Sql {
  if (under === '') return pages;
  return sql`
    WITH RECURSIVE roots (slug) AS (
      SELECT ${under}::text
      UNION
      SELECT moved.slug FROM roots, LATERAL (
        SELECT f.slug FROM folders f WHERE f.collection_id = ${collectionId} AND ${within(sql`f.parent`, sql`roots.slug`)} OFFSET 0) moved)
    SELECT DISTINCT found.* FROM roots, LATERAL (${pages} AND ${within(sql`i.slug`, sql`roots.slug`)} OFFSET 0) found`;
}

/**
 * The places within `under` and on the way to it, with the pages of the `opened` ones. The pages of the others are only
 * counted, so the answer is as large as what is shown. Both recursions drop repeats, and so end on a cycle.
 */
export function loadPlaces(
  actor: Actor,
  collectionId: string,
  under: string,
  opened: string[] | 'all',
): Promise<Place[]> {
  const pages = sql`SELECT i.document_id, i.slug, i.title, i.position, i.language FROM items i
    WHERE i.collection_id = ${collectionId} AND ${readable(actor)}`;
  const holder = sql`coalesce(f.parent, ${folderOf(sql`i.slug`)})`;
  const row = (slug: Sql): Sql => sql`
    LEFT JOIN LATERAL (SELECT * FROM folders f WHERE f.collection_id = ${collectionId} AND f.slug = ${slug} LIMIT 1) f ON true`;
  const parent = sql`coalesce(f.parent, ${folderOf(sql`places.slug`)})`;
  return db.rows(sql`
    WITH RECURSIVE held AS (
      SELECT ${holder} AS slug, jsonb_agg(DISTINCT i.language) AS languages,
        jsonb_agg(${PAGE}) FILTER (WHERE ${opened === 'all' ? sql`true` : sql`${holder} = ANY(${opened})`}) AS pages
      FROM (${pagesNear(pages, collectionId, under)}) i
      LEFT JOIN folders f ON f.collection_id = ${collectionId} AND f.slug = i.slug
      GROUP BY 1),
    places (slug) AS (
      SELECT slug FROM held UNION SELECT ${under}::text
      UNION
      SELECT ${parent} FROM places ${row(sql`places.slug`)})
    SELECT places.slug, ${parent} AS parent, CASE WHEN NOT f.of_page THEN f.title END AS title, f.position,
      (SELECT ${PAGE} FROM (${pages} AND i.slug = places.slug) i) AS page,
      coalesce(held.languages, '[]') AS languages, coalesce(held.pages, '[]') AS pages
    FROM places FULL JOIN held ON held.slug = places.slug ${row(sql`places.slug`)}`);
}
