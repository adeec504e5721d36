import { db, sql } from '../../../../platform/db';
import { defineJob } from '../../../../platform/jobs';
import { queueLength } from './queue';
import { giveWay } from './right-of-way';
import { indexName } from './vectors';

const ROWS_PER_STATEMENT = 500;

/** Deletes the vectors that no passage uses: of old texts, and of earlier models. */
export const pruneVectors = defineJob({
  name: 'search-prune-vectors',
  cron: '40 3 * * *',
  timeoutSeconds: 3600,
  async run(_data, { signal }) {
    // A queued document may be about to use one again.
    if ((await queueLength()) > 0) return;
    for (const model of await db.rows<{ id: number }>(
      sql`SELECT id FROM search_models WHERE NOT (current OR multilingual)`,
    )) {
      await db.run(sql`DROP INDEX IF EXISTS ${indexName(model)}`);
    }
    const [last = 0] = await db.column<number>(sql`SELECT coalesce(max(id), 0) FROM search_vectors`);
    for (let from = 0; from < last && !signal.aborted; from += ROWS_PER_STATEMENT) {
      await giveWay();
      await db.run(sql`
        DELETE FROM search_vectors v WHERE id > ${from} AND id <= ${from + ROWS_PER_STATEMENT}
          AND NOT EXISTS (SELECT FROM search_passages WHERE vector = v.id)`);
    }
  },
});
