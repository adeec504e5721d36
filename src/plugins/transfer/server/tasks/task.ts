import path from 'node:path';
import type { PageQuery } from '../../../../contracts/common';
import type { ImportSummary, ImportTask } from '../../../../contracts/imports';
import type { Actor } from '../../../../contracts/roles';
import { dataFolder } from '../../../../platform/data-folder';
import { db, sql } from '../../../../platform/db';
import { listPage, type Page } from '../../../../platform/paging';
import { notFound } from '../../../../platform/problem';

const SUMMARY = sql`
  t.id, t.status, t.file_name, t.collection_id, c.slug AS collection, t.options->'draft' AS draft,
  t.options->'prune' AS prune, t.progress, t.error, t.created_at, t.finished_at`;
const TASKS = sql`imports t JOIN collections c ON c.document_id = t.collection_id`;

export function zipOf(taskId: string): string {
  return path.join(dataFolder('imports'), `${taskId}.zip`);
}

export async function findTask(actor: Actor, id: string): Promise<ImportTask> {
  const task = await db.one<ImportTask>(
    sql`SELECT ${SUMMARY}, t.report FROM ${TASKS} WHERE t.tenant_id = ${actor.tenantId} AND t.id = ${id}`,
  );
  if (!task) throw notFound('import');
  return task;
}

export function listTasks(actor: Actor, query: PageQuery): Promise<Page<ImportSummary>> {
  return listPage(
    {
      select: SUMMARY,
      from: sql`FROM ${TASKS} WHERE t.tenant_id = ${actor.tenantId}`,
      sortable: { createdAt: sql`t.created_at`, status: sql`t.status` },
      defaultSort: '-createdAt',
      unique: sql`t.id`,
    },
    query,
  );
}
