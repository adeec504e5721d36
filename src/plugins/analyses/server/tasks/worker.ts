import { settings } from '../../../../settings';
import type { Actor } from '../../../../contracts/roles';
import { db, json, sql } from '../../../../platform/db';
import { defineJob, type Job } from '../../../../platform/jobs';
import { log } from '../../../../platform/log';
import { Problem } from '../../../../platform/problem';
import { demand, memberActor, visiting } from '../../../access/server';
import { wereErased } from '../../../chat/server';
import { withoutSources } from './outcome';
import { perform, type Assignment, type Performed } from './perform';

interface Analysis {
  tenantId: string;
  analysisId: string;
}

interface Task extends Assignment {
  id: number;
  ownerId: string;
  attempts: number;
}

/** After this long an analysis goes to the back of the queue, so a large one holds up no other. */
const TURN_MS = 1000;
const MAX_ATTEMPTS = 3;

/** The attempt is counted first, so that a task which brings the process down is given up in the end. */
function claim(analysisId: string): Promise<Task | undefined> {
  return db.one(sql`
    WITH t AS (
      UPDATE analysis_tasks SET attempts = attempts + 1
      WHERE id = (SELECT min(id) FROM analysis_tasks WHERE analysis_id = ${analysisId} AND status = 'pending')
      RETURNING *
    )
    SELECT t.id, t.item_id, t.attempts, r.owner_id, r.scopes, r.steps -> t.slot::integer AS step
    FROM t JOIN workflow_runs r ON r.id = t.run_id
    UNION ALL
    SELECT t.id, t.item_id, t.attempts, r.owner_id, '[]', jsonb_build_object('kind', 'prompt', 'prompt', c.question)
    FROM t JOIN tabular_reviews r ON r.id = t.review_id
    JOIN jsonb_to_recordset(r.columns) AS c (id text, question text) ON c.id = t.slot`);
}

async function settle(task: Task, status: 'done' | 'failed', result: Performed): Promise<void> {
  await db.run(sql`
    UPDATE analysis_tasks SET status = ${status}, outcome = ${json(result.outcome)},
      item_version = ${result.itemVersion}, drawn_from = ${json(result.drawnFrom)}
    WHERE id = ${task.id} AND status = 'pending'`);
}

function fail(task: Task, cause: string): Promise<void> {
  return settle(task, 'failed', { outcome: withoutSources(cause), itemVersion: null, drawnFrom: [] });
}

/** The owner's rights as they are now, which may be fewer than when the work was asked for. */
async function ownerOf(task: Task, tenantId: string): Promise<Actor> {
  const actor = await visiting(await memberActor(task.ownerId, 'system'), { id: tenantId });
  demand(actor, 'Shelves.Use');
  return actor;
}

async function attempt(task: Task, tenantId: string, signal: AbortSignal): Promise<void> {
  if (task.attempts > MAX_ATTEMPTS)
    return fail(task, `This failed ${MAX_ATTEMPTS} times. The hub's log has the cause.`);
  try {
    const result = await perform(await ownerOf(task, tenantId), task, signal);
    await db.transaction(async () => {
      if (await wereErased(result.drawnFrom)) await fail(task, 'A page that it drew on has been erased.');
      else await settle(task, 'done', result);
    });
  } catch (error) {
    signal.throwIfAborted();
    if (error instanceof Problem && error.status < 500) await fail(task, error.message);
    else log.warn({ err: error, task: task.id }, 'A task of an analysis failed');
  }
}

export const analysisJob: Job<Analysis> = defineJob({
  name: 'analysis',
  coalesce: true,
  timeoutSeconds: Math.ceil(
    60 + settings.TECHDOCS_MODEL_TIMEOUT_SECONDS * (settings.TECHDOCS_MODEL_RETRIES + 2),
  ),
  async run(analysis, { signal }) {
    const until = Date.now() + TURN_MS;
    while (Date.now() < until && !signal.aborted) {
      const task = await claim(analysis.analysisId);
      if (!task) return;
      await attempt(task, analysis.tenantId, signal);
    }
    await startAnalysis(analysis);
  },
});

export function startAnalysis(analysis: Analysis): Promise<void> {
  return analysisJob.enqueue(analysis, { key: analysis.analysisId });
}

/** Takes up the analyses whose job ran out of retries, as it does in a long database outage. */
export const resumeJob = defineJob({
  name: 'analysis-resume',
  cron: '17 * * * *',
  async run() {
    const unfinished = await db.rows<Analysis>(
      sql`SELECT DISTINCT tenant_id, analysis_id FROM analysis_tasks WHERE status = 'pending'`,
    );
    for (const analysis of unfinished) await startAnalysis(analysis);
  },
});
