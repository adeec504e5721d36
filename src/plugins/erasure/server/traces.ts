import type { Trace } from '../../../contracts/erasure';
import { LIMITS } from '../../../contracts/limits';
import type { Actor } from '../../../contracts/roles';
import { db, sql, type Sql } from '../../../platform/db';
import { readable } from '../../content/server';
import { anyCase } from './text/mask';

/** Requests are answered between two such statements. */
const ITEMS_PER_STATEMENT = 100;

function tracesIn(ids: number[], holds: (text: Sql) => Sql): Promise<Trace[]> {
  const shown = sql`(SELECT string_agg(section ->> 'text', ' ') FROM jsonb_array_elements(v.sections) section)`;
  return db.rows(sql`
    SELECT i.document_id AS item_id, i.title, i.collection_id, i.deleted_at IS NOT NULL AS deleted,
      coalesce(found.versions, '[]') AS versions, coalesce(found.attachments, '[]') AS attachments
    FROM items i, LATERAL (SELECT (
      SELECT jsonb_agg(jsonb_build_object('version', v.number, 'deleted', v.deleted_at IS NOT NULL, 'current',
        CASE v.number WHEN i.published_version THEN 'published' WHEN i.draft_version THEN 'draft' END) ORDER BY v.number)
      FROM item_versions v WHERE v.item_id = i.document_id
        AND ${holds(sql`concat_ws(' ', v.title, v.slug, v.description, v.tags, v.front_matter, v.note, v.markdown, ${shown})`)}
    ) AS versions, (
      SELECT jsonb_agg(jsonb_build_object('id', a.document_id, 'name', a.name, 'version', a.version) ORDER BY a.id)
      FROM attachments a WHERE a.item_id = i.document_id AND (${holds(sql`a.name`)} OR EXISTS (
        SELECT FROM search_file_texts t, jsonb_array_elements(t.sections) section
        WHERE t.checksum = a.checksum AND t.tenant_id = a.tenant_id AND ${holds(sql`section ->> 'text'`)}))
    ) AS attachments OFFSET 0) found
    WHERE i.id = ANY(${ids}::int[]) AND num_nonnulls(found.versions, found.attachments) > 0 ORDER BY i.id`);
}

/** Search knows only what is current. This reads every version, so that an admin can tell what there is to erase. */
export async function findTraces(actor: Actor, text: string): Promise<Trace[]> {
  const ids = await db.column<number>(
    sql`SELECT i.id FROM items i WHERE ${readable(actor, 'any', 'with')} ORDER BY i.id`,
  );
  const pattern = anyCase([text]);
  const traces: Trace[] = [];
  for (let from = 0; from < ids.length && traces.length < LIMITS.erasedItems; from += ITEMS_PER_STATEMENT)
    traces.push(
      ...(await tracesIn(
        ids.slice(from, from + ITEMS_PER_STATEMENT),
        (column) => sql`(${column}) ~ ${pattern}`,
      )),
    );
  return traces.slice(0, LIMITS.erasedItems);
}
