import { db, raw, sql } from '../../../platform/db';
import { readMigrations, tablesOf } from '../../../platform/db/migrate';
import { inDeletingOrder } from '../../../platform/db/references';
import { files } from '../../../platform/files';
import { forgetEverywhere } from '../../../platform/forgetting';
import { defineJob } from '../../../platform/jobs';
import { log } from '../../../platform/log';

const FILES_PER_JOB = 500;
const LATER_MS = 60_000;

/** The hub's tables whose rows belong to a tenant, each before any that it refers to. */
export async function tenantTables(): Promise<string[]> {
  return inDeletingOrder(tablesOf(await readMigrations()), 'tenant_id');
}

/** In case the process dies after the commit, or the store does not answer. */
export const removeFilesJob = defineJob<{ tenantId: string; ids: string[] }>({
  name: 'erase-files',
  retries: 16,
  timeoutSeconds: 600,
  async run({ tenantId, ids }) {
    for (const id of ids) await files.remove({ tenantId, id });
  },
});

/** The planner's statistics hold samples of every column, titles and words among them. */
export const resampleJob = defineJob({
  name: 'erase-samples',
  coalesce: true,
  timeoutSeconds: 3600,
  async run(_data, { signal }) {
    for (const table of await tenantTables()) {
      signal.throwIfAborted();
      await db.run(sql`ANALYZE ${raw(table)}`);
    }
  },
});

/** Sees to what no transaction can take back: files, samples and caches. Call it at the end of the one that erases. */
export async function finishErasure(tenantId: string, fileIds: string[]): Promise<void> {
  const startAfter = new Date(Date.now() + LATER_MS);
  for (let from = 0; from < fileIds.length; from += FILES_PER_JOB)
    await removeFilesJob.enqueue(
      { tenantId, ids: fileIds.slice(from, from + FILES_PER_JOB) },
      { startAfter },
    );
  await resampleJob.enqueue({}, { key: 'all', startAfter });
  await forgetEverywhere(tenantId);
}

/** After the commit, so that they are gone when the caller is answered. */
export async function removeFiles(tenantId: string, ids: string[]): Promise<void> {
  try {
    for (const id of ids) await files.remove({ tenantId, id });
  } catch (err) {
    log.warn({ err }, 'Erased files could not be removed yet. A job will try again');
  }
}
