/** The places that have no tie to a page, and where its words can stand all the same. */
import { isDeepStrictEqual } from 'node:util';
import { db, join, raw, sql, type Sql } from '../../../../platform/db';
import { JOB_SCHEMA } from '../../../../platform/jobs';
import { maskValue, type Mask } from '../text/mask';
import type { Erasure } from './target';

/** The columns that members write, by table. They lose only telltales. */
const WRITTEN = {
  chat_turns: ['answer', 'citations'],
  tabular_reviews: ['name', 'columns'],
  workflows: ['name', 'description', 'steps'],
  workflow_runs: ['steps'],
  analysis_tasks: ['outcome'],
  shelves: ['name', 'description'],
  page_templates: ['description', 'markdown'],
  folders: ['title'],
  imports: ['file_name', 'error', 'report'],
};
const QUESTIONS = { chats: 'title', chat_turns: 'message' };

async function maskRows(table: string, columns: string[], where: Sql, mask: Mask): Promise<void> {
  const rows = await db.rows<{ place: string; values: unknown[] }>(sql`
    SELECT ctid::text AS place, jsonb_build_array(${raw(columns.join(', '))}) AS values FROM ${raw(table)} WHERE ${where} FOR UPDATE`);
  for (const { place, values } of rows) {
    const changes = maskValue(values, mask).flatMap((value, index) =>
      isDeepStrictEqual(value, values[index])
        ? []
        : sql`${raw(columns[index] ?? '')} = ${typeof value === 'string' ? value : JSON.stringify(value)}`,
    );
    if (changes.length > 0)
      await db.run(sql`UPDATE ${raw(table)} SET ${join(changes)} WHERE ctid = ${place}::tid`);
  }
}

export async function maskMentions({ tenantId, item, text }: Erasure): Promise<void> {
  for (const [table, columns] of Object.entries(WRITTEN)) {
    const where = sql`tenant_id = ${tenantId} AND ${text.mayBeIn(sql`concat_ws(' ', ${raw(columns.join(', '))})`)}`;
    await maskRows(table, columns, where, text.maskTelltales);
  }
  for (const [table, column] of Object.entries(QUESTIONS))
    await maskRows(
      table,
      [column],
      sql`tenant_id = ${tenantId} AND ${text.rareMayBeIn(raw(column))}`,
      text.maskRare,
    );
  await maskRows(
    'item_versions',
    ['note'],
    sql`item_id = ${item.id} AND note IS NOT NULL`,
    text.maskTelltales,
  );
  await maskRows('items', ['draft_reason'], sql`document_id = ${item.id}`, text.maskTelltales);
}

/** What the hub counted or worked out is little loss, so any word that only the erased text had is enough. */
export async function dropMentions({ tenantId, item, version, text }: Erasure): Promise<void> {
  for (const [table, column] of [
    [sql`search_counts`, sql`query`],
    [sql`past_searches`, sql`q`],
  ] as const) {
    const queries = await db.column<string>(
      sql`SELECT DISTINCT ${column} FROM ${table} WHERE tenant_id = ${tenantId}`,
    );
    await db.run(
      sql`DELETE FROM ${table} WHERE tenant_id = ${tenantId} AND ${column} = ANY(${queries.filter((query) => text.isIn(query))})`,
    );
  }
  await db.run(sql`
    DELETE FROM suggestions WHERE tenant_id = ${tenantId}
      AND (${text.mayBeIn(sql`result::text`)} OR ${version === null} AND strpos(result::text, ${item.id}) > 0)`);
  // A job's data is ids alone, but its error may quote what it failed on.
  for (const table of ['job', 'archive']) {
    await db.run(sql`
      UPDATE ${raw(`${JOB_SCHEMA}.${table}`)} SET output = NULL
      WHERE output IS NOT NULL AND (data ->> 'itemId' = ${item.id} OR ${text.mayBeIn(sql`output::text`)})`);
  }
}

/** An import's report names files, and quotes their links and lines. */
export async function eraseFromReports({ tenantId, item, version, attachments }: Erasure): Promise<void> {
  const own = version === null || version <= (item.sourceVersion ?? 0) ? [item] : [];
  const paths = [...own, ...attachments].flatMap(({ sourcePath }) => sourcePath ?? []);
  if (paths.length === 0) return;
  const without = (list: string): Sql =>
    sql`${list}::text, (SELECT coalesce(jsonb_agg(line), '[]') FROM jsonb_array_elements(report -> ${list}::text) line
      WHERE line ->> 'path' <> ALL(${paths}))`;
  await db.run(sql`
    UPDATE imports SET report = report || jsonb_build_object(${join(['skipped', 'brokenLinks', 'warnings'].map(without))})
    WHERE tenant_id = ${tenantId} AND collection_id = ${item.sourcePlace?.collectionId ?? item.collectionId}
      AND jsonb_typeof(report) = 'object'`);
}
