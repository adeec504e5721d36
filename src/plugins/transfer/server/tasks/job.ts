import { rm } from 'node:fs/promises';
import type { ImportOptions, ImportProgress, ImportReport } from '../../../../contracts/imports';
import { db, isEmbedded, json, sql } from '../../../../platform/db';
import { defineJob } from '../../../../platform/jobs';
import { log } from '../../../../platform/log';
import { toProblem } from '../../../../platform/problem';
import { memberActor, visiting } from '../../../access/server';
import { importPages } from '../importing/import-pages';
import { zipOf } from './task';

interface Claimed {
  memberId: string;
  options: ImportOptions;
}

const UNFINISHED = sql`status IN ('queued', 'running')`;
const PROGRESS_EVERY_MS = 500;
const LONGEST_SECONDS = 6 * 60 * 60;

function progressSaver(id: string): (progress: ImportProgress) => Promise<void> {
  let saved = 0;
  return async (progress) => {
    if (Date.now() - saved < PROGRESS_EVERY_MS && progress.done < progress.total) return;
    saved = Date.now();
    await db.run(sql`UPDATE imports SET progress = ${json(progress)} WHERE id = ${id} AND ${UNFINISHED}`);
  };
}

async function finish(id: string, report: ImportReport | null, error: string | null): Promise<void> {
  await db.run(sql`
    UPDATE imports SET status = ${report ? 'done' : 'failed'}, report = ${json(report)}, error = ${error}, finished_at = now()
    WHERE id = ${id} AND ${UNFINISHED}`);
  await rm(zipOf(id), { force: true });
}

export const importJob = defineJob<{ tenantId: string; id: string }>({
  name: 'import',
  timeoutSeconds: LONGEST_SECONDS,
  async run({ tenantId, id }, { signal, lastAttempt }) {
    const task = await db.one<Claimed>(
      sql`UPDATE imports SET status = 'running' WHERE id = ${id} AND ${UNFINISHED} RETURNING member_id, options`,
    );
    if (!task) return rm(zipOf(id), { force: true });
    try {
      const actor = await visiting(await memberActor(task.memberId, 'import'), { id: tenantId });
      const { report } = await importPages(actor, zipOf(id), task.options, {
        signal,
        onProgress: progressSaver(id),
      });
      await finish(id, report, null);
    } catch (error) {
      const problem = toProblem(error);
      if (!lastAttempt && (signal.aborted || problem.status >= 500)) throw error;
      if (problem.status >= 500) log.error({ err: error, import: id }, 'An import failed');
      await finish(
        id,
        null,
        problem.status === 500 ? "It could not be finished. The hub's log has the cause." : problem.message,
      );
    }
  },
});

/** On a Postgres server, a killed hub's job would count as running for hours. To run one twice does no harm. */
export async function resumeImports(): Promise<void> {
  if (isEmbedded()) return;
  const stranded = await db.rows<{ tenantId: string; id: string }>(
    sql`SELECT tenant_id, id FROM imports WHERE status = 'running'`,
  );
  for (const task of stranded) await importJob.enqueue(task);
}
