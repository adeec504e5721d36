import { db, sql } from '../../../../platform/db';
import { repeat } from '../../../../platform/repeat';

/** A process that has not read the log for this long may have to load everything again. */
const KEPT_MS = 120_000;

/** Deletes the changes of all transactions before `horizon`, and gives the horizon for next time. */
async function prune(horizon: number): Promise<number> {
  const [oldestOpen = 0] = await db.column<number>(sql`
    WITH gone AS (
      DELETE FROM item_changes
      WHERE txid < ${horizon} OR txid >= (SELECT pg_snapshot_xmax(pg_current_snapshot())::text::bigint) RETURNING txid
    ), noted AS (
      UPDATE item_changes_start SET txid = (SELECT max(txid) + 1 FROM gone WHERE txid < ${horizon})
      WHERE EXISTS (SELECT FROM gone WHERE txid < ${horizon}))
    SELECT pg_snapshot_xmin(pg_current_snapshot())::text::bigint`);
  return oldestOpen;
}

/** Keeps the log of changes short. It gives a function that stops it. */
export function startPruning(): () => void {
  let horizon = 0;
  return repeat({ everyMs: KEPT_MS, failure: 'The log of changes could not be pruned' }, async () => {
    horizon = await prune(horizon);
  });
}
