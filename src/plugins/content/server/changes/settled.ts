import { OPEN_TRANSACTION, sql, untouched, type Sql } from '../../../../platform/db';

/** For `overtakes`: nobody is just changing who may read what. */
export const RIGHTS_SETTLED = untouched('collections', 'collection_grants', 'group_members');

/** For `overtakes`: nor any of the items that `which` picks, by the columns `item` or `item_id`. */
export function itemsSettled(which: Sql): Sql {
  return sql`(${OPEN_TRANSACTION} IS NULL OR ${RIGHTS_SETTLED} AND NOT EXISTS (
    SELECT FROM item_changes WHERE txid = ${OPEN_TRANSACTION} AND ${which}))`;
}
