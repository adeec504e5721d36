import type { BulkResults, BulkTargets } from '../../../../contracts/common';
import type { ItemSet } from '../../../../contracts/items';
import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { log } from '../../../../platform/log';
import { invalid, toProblem } from '../../../../platform/problem';
import { selectItems } from './selection';

export async function targetIds(
  actor: Actor,
  { ids, filter }: BulkTargets,
  set: ItemSet | undefined,
): Promise<string[]> {
  if ((ids === undefined) === (filter === undefined)) throw invalid('ids', 'Give either ids or a filter');
  if (ids) return [...new Set(ids)];
  const { from } = selectItems(actor, { set, filter });
  const found = await db.column<string>(
    sql`SELECT i.document_id ${from} ORDER BY i.id LIMIT ${LIMITS.bulkItems + 1}`,
  );
  if (found.length > LIMITS.bulkItems) {
    throw invalid('filter', `Matches more than the limit of ${LIMITS.bulkItems} items. Narrow it`);
  }
  return found;
}

/**
 * Acts on each item by itself, so one refusal stops no other. Answers with nothing when all succeed.
 * A filter looks in `set`, or else in the set that it implies.
 */
export async function runBulk(
  actor: Actor,
  targets: BulkTargets,
  set: ItemSet | undefined,
  act: (id: string) => Promise<unknown>,
): Promise<BulkResults | undefined> {
  const results: BulkResults['results'] = [];
  for (const id of await targetIds(actor, targets, set)) {
    try {
      await act(id);
      results.push({ id, status: 204, code: 'ok' });
    } catch (error) {
      const { status, code, message } = toProblem(error);
      if (status >= 500) log.error({ err: error, item: id }, 'A bulk call failed on one item');
      results.push({ id, status, code, detail: message });
    }
  }
  return results.every(({ status }) => status === 204) ? undefined : { results };
}
