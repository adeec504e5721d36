import { ALWAYS, db, OPEN_TRANSACTION, sql } from '../../../../platform/db';

export interface News {
  /** With no item, it is the tenant's collections or rights that have changed. */
  changed: [tenantId: string, item: number | null, itemId: string | null][];
  /** Whether some changes can no longer be told, so that whatever was kept has to be read again. */
  hasGap: boolean;
}

interface Place {
  snapshot: string;
  /** Every transaction before this one had ended, except the open ones. */
  next: number;
  open: number[];
  /** A restore makes the table anew. */
  log: number;
}

/**
 * Reads which items have changed, by any process. Transactions do not commit in the order of their ids,
 * so its place in the log is a snapshot: it asks again for those that were open in it.
 */
export class ChangeFeed {
  private place: Place | undefined;

  /** What was committed since the last call. Calls must not overlap. */
  async read(): Promise<News> {
    const last = this.place;
    const now = await db.one<Place & { start: number; changed: News['changed'] | null }>(
      sql`
        SELECT snapshot::text, next, own || ARRAY(SELECT pg_snapshot_xip(snapshot)::text::float8) AS open,
          'item_changes'::regclass::oid AS log, (SELECT txid FROM item_changes_start) AS start,
          CASE WHEN snapshot::text <> ${last?.snapshot}::text THEN (
            SELECT jsonb_agg(DISTINCT jsonb_build_array(tenant_id, item, item_id)) FROM item_changes
            WHERE (txid >= ${last?.next}::bigint AND txid < next OR txid = ANY(${last?.open}::bigint[]))
              AND txid <> ALL(own::bigint[])) END AS changed
        FROM (
          SELECT snapshot, pg_snapshot_xmax(snapshot)::text::bigint AS next,
            array_remove(ARRAY[${OPEN_TRANSACTION}::float8], NULL) AS own
          FROM pg_current_snapshot() AS snapshot OFFSET 0) present`,
      { prepared: true, overtakes: ALWAYS },
    );
    if (!now) throw new Error('The database gave no snapshot.');
    this.place = now;
    if (!last) return { changed: [], hasGap: true };
    // A start beyond the present comes from the backup of another server.
    const isPruned = Math.min(last.next, ...last.open) < now.start && now.start <= now.next;
    return { changed: now.changed ?? [], hasGap: isPruned || now.log !== last.log || now.next < last.next };
  }
}
