import type { NewWorkflow, Workflow, WorkflowChange, WorkflowStep } from '../../../../contracts/analyses';
import type { ListQuery } from '../../../../contracts/common';
import { can, type Actor } from '../../../../contracts/roles';
import type { Scope } from '../../../../contracts/search';
import { db, json, sql } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import { listPage, type Page } from '../../../../platform/paging';
import { notFound } from '../../../../platform/problem';
import { demand } from '../../../access/server';
import { checkedScopes, scopeNamer, type ScopeNamer } from '../../../chat/server';
import { authorize, listFilter, ownerActions, visibleTo } from '../ownership';

type WorkflowRow = Omit<Workflow, 'can' | 'defaultScope'> & { defaultScope: Scope[] };

const COLUMNS = sql`a.id, a.name, a.description, a.visibility, a.owner_id, a.steps, a.default_scope,
  a.created_at, a.updated_at`;

function hasAssists(steps: WorkflowStep[]): boolean {
  return steps.some(({ kind }) => kind === 'assist');
}

export function checkSteps(actor: Actor, steps: WorkflowStep[]): void {
  if (hasAssists(steps)) demand(actor, 'AI.Assist');
}

function presentWorkflow(actor: Actor, row: WorkflowRow, named: ScopeNamer): Workflow {
  const actions = ownerActions(actor, row);
  const mayRun = !hasAssists(row.steps) || can(actor, 'AI.Assist');
  return { ...row, defaultScope: row.defaultScope.map(named), can: mayRun ? ['run', ...actions] : actions };
}

export async function findWorkflow(actor: Actor, id: string, lock = sql``): Promise<WorkflowRow> {
  const row = await db.one<WorkflowRow>(
    sql`SELECT ${COLUMNS} FROM workflows a WHERE a.id = ${id} AND ${visibleTo(actor)} ${lock}`,
  );
  if (!row) throw notFound('workflow');
  return row;
}

export async function getWorkflow(actor: Actor, id: string): Promise<Workflow> {
  const row = await findWorkflow(actor, id);
  return presentWorkflow(actor, row, await scopeNamer(actor, row.defaultScope));
}

export async function listWorkflows(actor: Actor, query: ListQuery): Promise<Page<Workflow>> {
  const page = await listPage<WorkflowRow>(
    {
      select: COLUMNS,
      from: sql`FROM workflows a WHERE ${visibleTo(actor)} AND ${listFilter(actor, query.filter)}`,
      sortable: { name: sql`lower(a.name)`, createdAt: sql`a.created_at`, updatedAt: sql`a.updated_at` },
      defaultSort: 'name',
      unique: sql`a.id`,
    },
    query,
  );
  const named = await scopeNamer(
    actor,
    page.rows.flatMap(({ defaultScope }) => defaultScope),
  );
  return page.map((row) => presentWorkflow(actor, row, named));
}

export async function createWorkflow(actor: Actor, fields: NewWorkflow): Promise<Workflow> {
  const { name, description = '', visibility = 'private', steps } = fields;
  checkSteps(actor, steps);
  const scopes = await checkedScopes(actor, fields.defaultScope ?? []);
  const id = newId();
  await db.run(sql`
    INSERT INTO workflows (id, tenant_id, owner_id, name, description, visibility, steps, default_scope)
    VALUES (${id}, ${actor.tenantId}, ${actor.memberId}, ${name}, ${description}, ${visibility}, ${json(steps)},
      ${json(scopes)})`);
  return getWorkflow(actor, id);
}

export function updateWorkflow(actor: Actor, id: string, change: WorkflowChange): Promise<Workflow> {
  return db.transaction(async () => {
    const before = await findWorkflow(actor, id, sql`FOR NO KEY UPDATE`);
    authorize(actor, before, 'edit');
    checkSteps(actor, change.steps ?? []);
    const { name, description, visibility, steps, defaultScope } = { ...before, ...change };
    const scopes = await checkedScopes(actor, defaultScope, before.defaultScope);
    await db.run(sql`
      UPDATE workflows SET name = ${name}, description = ${description}, visibility = ${visibility},
        steps = ${json(steps)}, default_scope = ${json(scopes)}, updated_at = now()
      WHERE id = ${id}`);
    return getWorkflow(actor, id);
  });
}

export async function deleteWorkflow(actor: Actor, id: string): Promise<void> {
  authorize(actor, await findWorkflow(actor, id), 'delete');
  await db.run(sql`DELETE FROM workflows WHERE id = ${id}`);
}
