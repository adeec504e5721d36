import type { ListQuery } from '../../../../contracts/common';
import type { Actor } from '../../../../contracts/roles';
import { SHELF_VISIBILITIES, type Shelf } from '../../../../contracts/shelves';
import { db, sql, type Sql } from '../../../../platform/db';
import { containing, filterSql, flag, matching, oneOf } from '../../../../platform/filter';
import { listPage, type Page } from '../../../../platform/paging';
import { notFound } from '../../../../platform/problem';
import { readable } from '../../../content/server';
import { shelfActions } from './policy';
import { visibleShelves } from './visible';

export type ShelfRow = Omit<Shelf, 'collectionId' | 'visibleCount' | 'totalCount' | 'can'>;
type CountedRow = ShelfRow & Pick<Shelf, 'visibleCount' | 'totalCount'>;

function countReadable(actor: Actor): Sql {
  return sql`CASE WHEN s.system
    THEN (SELECT count(*) FROM items i WHERE i.collection_id = s.id AND ${readable(actor)})
    ELSE (SELECT count(*) FROM shelf_items p JOIN items i ON i.document_id = p.item_id
      WHERE p.shelf_id = s.id AND ${readable(actor)}) END`;
}

function counted(actor: Actor): Sql {
  // A moderator reads every published item, and a draft or a deleted one is counted for nobody.
  const total = countReadable({ ...actor, role: 'moderator' });
  return sql`s.*, ${countReadable(actor)} AS visible_count, ${total} AS total_count`;
}

function presentShelf(actor: Actor, row: CountedRow): Shelf {
  return { ...row, collectionId: row.system ? row.id : null, can: shelfActions(actor, row) };
}

async function oneShelf<Row>(actor: Actor, id: string, select: Sql): Promise<Row> {
  const row = await db.one<Row>(sql`SELECT ${select} FROM ${visibleShelves(actor)} WHERE s.id = ${id}`);
  if (!row) throw notFound('shelf');
  return row;
}

export function findShelf(actor: Actor, id: string): Promise<ShelfRow> {
  return oneShelf(actor, id, sql`s.*`);
}

export async function getShelf(actor: Actor, id: string): Promise<Shelf> {
  return presentShelf(actor, await oneShelf(actor, id, counted(actor)));
}

function holding(actor: Actor, itemId: string): Sql {
  return sql`EXISTS (
    SELECT 1 FROM items i WHERE i.document_id = ${itemId} AND ${readable(actor)} AND (
      i.collection_id = s.id
      OR EXISTS (SELECT 1 FROM shelf_items p WHERE p.shelf_id = s.id AND p.item_id = i.document_id)))`;
}

export async function listShelves(actor: Actor, query: ListQuery): Promise<Page<Shelf>> {
  const filter = filterSql(query.filter, {
    name: containing(sql`s.name`),
    visibility: oneOf(sql`s.visibility`, SHELF_VISIBILITIES),
    system: flag(sql`s.system`),
    mine: flag(sql`s.owner_id IS NOT DISTINCT FROM ${actor.memberId}`),
    item: matching((itemId) => holding(actor, itemId)),
  });
  const page = await listPage<CountedRow>(
    {
      select: counted(actor),
      from: sql`FROM ${visibleShelves(actor)} WHERE ${filter}`,
      sortable: {
        name: sql`lower(s.name)`,
        system: sql`s.system`,
        createdAt: sql`s.created_at`,
        updatedAt: sql`s.updated_at`,
      },
      defaultSort: 'system,name',
      unique: sql`s.id`,
    },
    query,
  );
  return page.map((row) => presentShelf(actor, row));
}
