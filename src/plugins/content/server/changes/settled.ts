import { OPEN_TRANSACTION, sql, type Sql } from '../../../../platform/db';

/**
 * For `overtakes`: the open transaction has changed no collection and no right, nor any of the items that
 * `which` picks, by the columns `item` or `item_id`.
 */
export function itemsSettled(which: Sql): Sql {
  return sql`(${OPEN_TRANSACTION} IS NULL OR NOT EXISTS (
    SELECT FROM item_changes WHERE txid = ${OPEN_TRANSACTION} AND (item IS NULL OR ${which})))`;
}

export const RIGHTS_SETTLED = itemsSettled(sql`false`);
