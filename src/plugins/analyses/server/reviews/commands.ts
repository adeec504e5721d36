import type { NewReview, ReviewChange, TabularReview } from '../../../../contracts/analyses';
import type { Actor } from '../../../../contracts/roles';
import { db, json, sql } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import { countCall } from '../../../models/server';
import { authorize } from '../ownership';
import { effectiveSet } from '../tasks/effective-set';
import { sourcesReadable } from '../tasks/outcome';
import { startAnalysis } from '../tasks/worker';
import { getReview, lockReview, type Review } from './queries';

/** A question that was there before keeps its column, and so its answers. */
function columnsFor(questions: string[], before: Review['columns']): Review['columns'] {
  return [...new Set(questions)].map(
    (question) => before.find((column) => column.question === question) ?? { id: newId(), question },
  );
}

/** Leaves the review with exactly one cell for each of these items in each column. */
async function layOut(
  actor: Actor,
  { id, columns }: Pick<Review, 'id' | 'columns'>,
  itemIds: string[],
): Promise<void> {
  const slots = columns.map((column) => column.id);
  await db.run(sql`
    DELETE FROM analysis_tasks WHERE review_id = ${id} AND NOT (item_id = ANY(${itemIds}) AND slot = ANY(${slots}))`);
  await db.run(sql`
    INSERT INTO analysis_tasks (tenant_id, review_id, item_id, slot)
    SELECT ${actor.tenantId}, ${id}, item.id, slot.id
    FROM unnest(${itemIds}::text[]) WITH ORDINALITY AS item (id, place),
      unnest(${slots}::text[]) WITH ORDINALITY AS slot (id, place)
    ORDER BY item.place, slot.place
    ON CONFLICT DO NOTHING`);
  await startAnalysis({ tenantId: actor.tenantId, analysisId: id });
}

async function takeRows(actor: Actor, review: Pick<Review, 'id' | 'columns' | 'scope'>): Promise<void> {
  await countCall(actor);
  const itemIds = await effectiveSet(actor, [review.scope], 'scope');
  await db.run(sql`
    DELETE FROM analysis_tasks t WHERE t.review_id = ${review.id} AND t.status <> 'pending' AND (
      t.status = 'failed' OR t.outcome ->> 'degraded' IS NOT NULL OR NOT ${sourcesReadable(actor)}
      OR t.item_version <> (SELECT published_version FROM items WHERE document_id = t.item_id))`);
  await db.run(sql`UPDATE tabular_reviews SET refreshed_at = now() WHERE id = ${review.id}`);
  await layOut(actor, review, itemIds);
}

export function createReview(actor: Actor, fields: NewReview): Promise<TabularReview> {
  const { name, visibility = 'private', scope } = fields;
  const review = { id: newId(), scope, columns: columnsFor(fields.questions, []) };
  return db.transaction(async () => {
    await db.run(sql`
      INSERT INTO tabular_reviews (id, tenant_id, owner_id, name, visibility, scope, columns)
      VALUES (${review.id}, ${actor.tenantId}, ${actor.memberId}, ${name}, ${visibility}, ${json(scope)},
        ${json(review.columns)})`);
    await takeRows(actor, review);
    return getReview(actor, review.id);
  });
}

export function refreshReview(actor: Actor, id: string): Promise<TabularReview> {
  return db.transaction(async () => {
    const review = await lockReview(actor, id);
    authorize(actor, review, 'edit');
    await takeRows(actor, review);
    return getReview(actor, id);
  });
}

export function updateReview(
  actor: Actor,
  id: string,
  { questions, ...change }: ReviewChange,
): Promise<TabularReview> {
  return db.transaction(async () => {
    const before = await lockReview(actor, id);
    authorize(actor, before, 'edit');
    const after = {
      ...before,
      ...change,
      columns: questions ? columnsFor(questions, before.columns) : before.columns,
    };
    await db.run(sql`
      UPDATE tabular_reviews SET name = ${after.name}, visibility = ${after.visibility},
        scope = ${json(after.scope)}, columns = ${json(after.columns)}
      WHERE id = ${id}`);
    if (after.scope.kind !== before.scope.kind || after.scope.id !== before.scope.id) {
      await takeRows(actor, after);
    } else if (questions) {
      await countCall(actor);
      const rows = sql`SELECT item_id FROM analysis_tasks WHERE review_id = ${id} GROUP BY item_id ORDER BY min(id)`;
      await layOut(actor, after, await db.column<string>(rows));
    }
    return getReview(actor, id);
  });
}

export function deleteReview(actor: Actor, id: string): Promise<void> {
  return db.transaction(async () => {
    authorize(actor, await lockReview(actor, id), 'delete');
    await db.run(sql`DELETE FROM tabular_reviews WHERE id = ${id}`);
  });
}
