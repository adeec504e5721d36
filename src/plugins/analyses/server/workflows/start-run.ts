import type { WorkflowRun } from '../../../../contracts/analyses';
import type { Actor } from '../../../../contracts/roles';
import type { Scope } from '../../../../contracts/search';
import { db, json, sql } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import { invalid } from '../../../../platform/problem';
import { checkedScopes } from '../../../chat/server';
import { countCall } from '../../../models/server';
import { effectiveSet } from '../tasks/effective-set';
import { startAnalysis } from '../tasks/worker';
import { getRun } from './runs';
import { checkSteps, findWorkflow } from './workflows';

export async function startRun(
  actor: Actor,
  workflowId: string,
  chosen: Scope[] | undefined,
): Promise<WorkflowRun> {
  const { steps, defaultScope } = await findWorkflow(actor, workflowId);
  checkSteps(actor, steps);
  const scopes = await checkedScopes(actor, chosen ?? defaultScope);
  if (scopes.length === 0) throw invalid('scopes', 'This workflow has no default scope, so name one');
  await countCall(actor);

  const takesItems = steps.map((step) => step.kind === 'assist' || step.perItem);
  const itemIds = takesItems.includes(true) ? await effectiveSet(actor, scopes, 'scopes') : [];
  const runId = newId();
  await db.transaction(async () => {
    await db.run(sql`
      INSERT INTO workflow_runs (id, tenant_id, workflow_id, owner_id, steps, scopes)
      VALUES (${runId}, ${actor.tenantId}, ${workflowId}, ${actor.memberId}, ${json(steps)}, ${json(scopes)})`);
    for (const [place, eachItem] of takesItems.entries()) {
      await db.run(sql`
        INSERT INTO analysis_tasks (tenant_id, run_id, slot, item_id)
        SELECT ${actor.tenantId}, ${runId}, ${String(place)}, unnest(${eachItem ? itemIds : [null]}::text[])`);
    }
    await startAnalysis({ tenantId: actor.tenantId, analysisId: runId });
  });
  return getRun(actor, { id: workflowId, runId });
}
