import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import type { Scope } from '../../../../contracts/search';
import { db, sql } from '../../../../platform/db';
import { invalid } from '../../../../platform/problem';
import { readable } from '../../../content/server';
import { scopeCondition } from '../../../search/server';

/** The ids of what the actor may read in the scopes, by title. `field` is blamed if there are too many. */
export async function effectiveSet(actor: Actor, scopes: Scope[], field: string): Promise<string[]> {
  const ids = await db.column<string>(sql`
    SELECT i.document_id FROM items i WHERE ${readable(actor)} AND ${await scopeCondition(actor, scopes)}
    ORDER BY lower(i.title), i.document_id LIMIT ${LIMITS.analysedItems + 1}`);
  if (ids.length > LIMITS.analysedItems) {
    throw invalid(
      field,
      `Holds more than ${LIMITS.analysedItems} items. Put fewer on a shelf, and choose that`,
    );
  }
  return ids;
}
