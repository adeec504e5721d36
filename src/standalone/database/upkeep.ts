import { protocol, type PGlite } from '@electric-sql/pglite';
import { exchange } from './exchange';
import type { SharedSession } from './shared-session';
import { DROP_ABANDONED_SLOTS } from './slots';

const CHECK_EVERY_MS = 2000;
/** Shorter than the pause between the job queue's polls. */
const QUIET_MS = 400;
const CHECKPOINT_EVERY_MS = 60_000;
/** On a hub that is never quiet, a table is vacuumed anyway once it has this many dead rows for each live one. */
const URGENT_DEAD_SHARE = 2;

/** The one most pressing chore, as a statement. */
function nextChore(quiet: boolean): string {
  return `
    SELECT chore FROM pg_stat_user_tables s JOIN pg_class c ON c.oid = s.relid,
      LATERAL (SELECT greatest(c.reltuples, 0) AS known) k,
      LATERAL (SELECT CASE
        WHEN n_mod_since_analyze > 50 + known * ${quiet ? 0.2 : 1} THEN 'ANALYZE ' || relid::regclass
        WHEN n_dead_tup > 200 + known * ${quiet ? 0.2 : URGENT_DEAD_SHARE}
          OR (${quiet} AND n_ins_since_vacuum > 1000 + known * 0.2) THEN 'VACUUM ' || relid::regclass
      END AS chore) w
    WHERE chore IS NOT NULL AND c.relkind = 'r' ORDER BY chore LIKE 'VACUUM%', c.relpages LIMIT 1`;
}

/** Runs a statement at once, so that no client's turn can come between, and gives its first value. */
function run(pglite: PGlite, statement: string): string | undefined {
  const response = exchange(pglite, protocol.serialize.query(statement));
  for (let at = 0; at < response.length; at += 1 + response.readInt32BE(at + 1)) {
    const isRow = response.toString('latin1', at, at + 1) === 'D';
    if (isRow) return response.toString('utf8', at + 11, at + 11 + response.readInt32BE(at + 7));
  }
  return undefined;
}

/** PGlite runs no autovacuum and no checkpointer. This does their work between clients' turns. */
export function startUpkeep(pglite: PGlite, session: SharedSession): () => void {
  let checkpointed = Date.now();
  let slotsChecked = Date.now();
  let timer = setTimeout(tick, CHECK_EVERY_MS);

  function tick(): void {
    let delay = 20;
    if (session.free) {
      const quiet = Date.now() - session.lastUsed > QUIET_MS;
      const chore = run(pglite, nextChore(quiet));
      if (chore) run(pglite, chore);
      else delay = CHECK_EVERY_MS;
      if (!chore && quiet && Date.now() - checkpointed > CHECKPOINT_EVERY_MS) {
        run(pglite, 'CHECKPOINT');
        checkpointed = Date.now();
      }
      if (Date.now() - slotsChecked > CHECKPOINT_EVERY_MS) {
        run(pglite, DROP_ABANDONED_SLOTS);
        slotsChecked = Date.now();
      }
    }
    timer = setTimeout(tick, delay);
  }

  return () => clearTimeout(timer);
}
