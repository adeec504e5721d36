import type { TabularReview } from '../../../../contracts/analyses';
import type { ListQuery } from '../../../../contracts/common';
import type { Actor } from '../../../../contracts/roles';
import type { Scope } from '../../../../contracts/search';
import { db, sql, type Sql } from '../../../../platform/db';
import { listPage, type Page } from '../../../../platform/paging';
import { notFound } from '../../../../platform/problem';
import { scopeNamer, type ScopeNamer } from '../../../chat/server';
import { readable } from '../../../content/server';
import { listFilter, ownerActions, visibleTo } from '../ownership';
import { presentProgress, PROGRESS } from '../tasks/outcome';

export interface Review extends Pick<
  TabularReview,
  'id' | 'name' | 'visibility' | 'ownerId' | 'columns' | 'createdAt' | 'refreshedAt'
> {
  scope: Scope;
}

interface CountedReview extends Review {
  totalCount: number;
  seen: Pick<TabularReview, 'visibleCount' | 'progress'>;
}

const COLUMNS = sql`a.id, a.name, a.visibility, a.owner_id, a.scope, a.columns, a.created_at, a.refreshed_at`;

function counted(actor: Actor): Sql {
  return sql`${COLUMNS},
    (SELECT count(DISTINCT item_id) FROM analysis_tasks WHERE review_id = a.id) AS total_count,
    (SELECT jsonb_build_object('visibleCount', count(DISTINCT t.item_id), 'progress', ${PROGRESS})
      FROM analysis_tasks t JOIN items i ON i.document_id = t.item_id
      WHERE t.review_id = a.id AND ${readable(actor)}) AS seen`;
}

function presentReview(
  actor: Actor,
  { seen, scope, ...review }: CountedReview,
  named: ScopeNamer,
): TabularReview {
  const actions = ownerActions(actor, review);
  return {
    ...review,
    scope: named(scope),
    visibleCount: seen.visibleCount,
    ...presentProgress(seen.progress),
    can: actions.includes('edit') ? [...actions, 'refresh'] : actions,
  };
}

async function oneReview<Row>(actor: Actor, id: string, select: Sql, lock = sql``): Promise<Row> {
  const row = await db.one<Row>(
    sql`SELECT ${select} FROM tabular_reviews a WHERE a.id = ${id} AND ${visibleTo(actor)} ${lock}`,
  );
  if (!row) throw notFound('review');
  return row;
}

export function findReview(actor: Actor, id: string): Promise<Review> {
  return oneReview(actor, id, COLUMNS);
}

export function lockReview(actor: Actor, id: string): Promise<Review> {
  return oneReview(actor, id, COLUMNS, sql`FOR UPDATE`);
}

export async function getReview(actor: Actor, id: string): Promise<TabularReview> {
  const review = await oneReview<CountedReview>(actor, id, counted(actor));
  return presentReview(actor, review, await scopeNamer(actor, [review.scope]));
}

export async function listReviews(actor: Actor, query: ListQuery): Promise<Page<TabularReview>> {
  const page = await listPage<CountedReview>(
    {
      select: counted(actor),
      from: sql`FROM tabular_reviews a WHERE ${visibleTo(actor)} AND ${listFilter(actor, query.filter)}`,
      sortable: { name: sql`lower(a.name)`, createdAt: sql`a.created_at`, refreshedAt: sql`a.refreshed_at` },
      defaultSort: '-createdAt',
      unique: sql`a.id`,
    },
    query,
  );
  const named = await scopeNamer(
    actor,
    page.rows.map(({ scope }) => scope),
  );
  return page.map((review) => presentReview(actor, review, named));
}
