import { db, raw, sql } from '../../../../platform/db';
import { defineJob, type Job } from '../../../../platform/jobs';
import { systemActor } from '../../../access/server';
import { lockItems } from '../../../content/server';
import { readAgain } from '../attachments/job';
import { keepingPassages } from '../semantic/keep-passages';
import { giveWay } from '../semantic/right-of-way';
import { ANALYSIS } from './add-documents';
import { reindex } from './reindex';

const ITEMS_PER_TRANSACTION = 10;
/** After this long, other jobs have their turn. */
const TURN_MS = 20_000;
/** Written out, since a partial index serves only a statement that has its condition in the text. */
const IS_OUTDATED = raw(`analysis < ${ANALYSIS}`);

async function upgradeItems(tenantId: string, ids: number[]): Promise<void> {
  const actor = await systemActor({ id: tenantId }, 'system');
  await db.transaction(async () => {
    const items = await lockItems(actor, sql`i.id = ANY(${ids}::int[])`, 'with');
    const changes = items.map((after) => ({ after }));
    await keepingPassages(ids, () => reindex(tenantId, changes));
    const files = await db.column<string>(sql`
      SELECT DISTINCT attachment_id FROM search_documents
      WHERE item = ANY(${ids}::int[]) AND ${IS_OUTDATED} AND attachment_id IS NOT NULL`);
    await readAgain(tenantId, files);
  });
}

/** Indexes again what an earlier release indexed, a few items at a time. Search finds the rest as before. */
export const upgradeIndex: Job<{ after: number }> = defineJob({
  name: 'search-upgrade-index',
  coalesce: true,
  timeoutSeconds: 600,
  async run({ after }, { signal }) {
    let last = after;
    for (const end = Date.now() + TURN_MS; Date.now() < end;) {
      signal.throwIfAborted();
      const rows = await db.rows<{ item: number; tenantId: string }>(sql`
        SELECT item, tenant_id FROM search_documents WHERE ${IS_OUTDATED} AND item > ${last}
        ORDER BY item LIMIT ${ITEMS_PER_TRANSACTION}`);
      if (rows.length === 0) return;
      for (const tenantId of new Set(rows.map((row) => row.tenantId))) {
        await giveWay();
        const ids = rows.filter((row) => row.tenantId === tenantId).map(({ item }) => item);
        await upgradeItems(tenantId, ids);
      }
      last = rows.at(-1)?.item ?? last;
    }
    await upgradeIndex.enqueue({ after: last });
  },
});

export async function upgradeIfOutdated(): Promise<void> {
  const outdated = await db.run(sql`SELECT FROM search_documents WHERE ${IS_OUTDATED} LIMIT 1`);
  if (outdated > 0) await upgradeIndex.enqueue({ after: 0 }, { key: 'start' });
}
