import type { RunResult, WorkflowRun } from '../../../../contracts/analyses';
import type { PageQuery } from '../../../../contracts/common';
import type { Actor } from '../../../../contracts/roles';
import type { Scope } from '../../../../contracts/search';
import { db, sql, type Sql } from '../../../../platform/db';
import { listPage, type Page } from '../../../../platform/paging';
import { notFound } from '../../../../platform/problem';
import { scopeNamer, type ScopeNamer } from '../../../chat/server';
import { readable } from '../../../content/server';
import { presentOutcome, presentProgress, PROGRESS, sourcesReadable, type TaskState } from '../tasks/outcome';
import { LINKED_PAGE, pageLink, type LinkedPage } from '../tasks/page-link';
import { findWorkflow } from './workflows';

export interface RunAddress {
  id: string;
  runId: string;
}

type RunRow = Omit<WorkflowRun, 'status' | 'scopes'> & { scopes: Scope[] };
type ResultRow = TaskState & { step: number } & (LinkedPage | { itemId: null });

const COLUMNS = sql`r.id, r.workflow_id, r.steps, r.scopes, r.created_at,
  (SELECT ${PROGRESS} FROM analysis_tasks t WHERE t.run_id = r.id) AS progress`;

/** A run drew on what its runner could read, so nobody else sees it, not even the workflow's owner. */
async function ownRuns(actor: Actor, workflowId: string): Promise<Sql> {
  await findWorkflow(actor, workflowId);
  return sql`FROM workflow_runs r WHERE r.workflow_id = ${workflowId} AND r.owner_id = ${actor.memberId}`;
}

function presentRun(run: RunRow, named: ScopeNamer): WorkflowRun {
  return { ...run, scopes: run.scopes.map(named), ...presentProgress(run.progress) };
}

async function findRun(actor: Actor, { id, runId }: RunAddress): Promise<RunRow> {
  const run = await db.one<RunRow>(sql`SELECT ${COLUMNS} ${await ownRuns(actor, id)} AND r.id = ${runId}`);
  if (!run) throw notFound('run');
  return run;
}

export async function getRun(actor: Actor, address: RunAddress): Promise<WorkflowRun> {
  const run = await findRun(actor, address);
  return presentRun(run, await scopeNamer(actor, run.scopes));
}

export async function listRuns(
  actor: Actor,
  workflowId: string,
  query: PageQuery,
): Promise<Page<WorkflowRun>> {
  const page = await listPage<RunRow>(
    {
      select: COLUMNS,
      from: await ownRuns(actor, workflowId),
      sortable: { createdAt: sql`r.created_at` },
      defaultSort: '-createdAt',
      unique: sql`r.id`,
    },
    query,
  );
  const named = await scopeNamer(
    actor,
    page.rows.flatMap(({ scopes }) => scopes),
  );
  return page.map((run) => presentRun(run, named));
}

export async function deleteRun(actor: Actor, address: RunAddress): Promise<void> {
  await db.run(sql`DELETE FROM workflow_runs WHERE id = ${(await findRun(actor, address)).id}`);
}

export async function listResults(
  actor: Actor,
  address: RunAddress,
  query: PageQuery,
): Promise<Page<RunResult>> {
  const run = await findRun(actor, address);
  const page = await listPage<ResultRow>(
    {
      select: sql`t.slot::integer AS step, t.status, t.outcome, ${LINKED_PAGE}`,
      from: sql`FROM analysis_tasks t LEFT JOIN items i ON i.document_id = t.item_id
        WHERE t.run_id = ${run.id} AND (t.item_id IS NULL OR ${readable(actor)}) AND ${sourcesReadable(actor)}`,
      sortable: { step: sql`step`, title: sql`lower(i.title)` },
      defaultSort: 'step,title',
      unique: sql`t.id`,
    },
    query,
  );
  return page.map((row) => ({
    step: row.step,
    item: row.itemId === null ? null : pageLink(actor, row),
    ...presentOutcome(row),
  }));
}
