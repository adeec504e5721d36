import { db, eachOf, sql } from '../../../../platform/db';
import type { Entry } from './add-documents';
import type { Tally } from './tally';
import { addTitles, removeTitles } from './titles';

interface Stored {
  id: number;
  item: number;
  attachmentId: string | null;
  title: string;
  live: boolean;
  language: string;
}

const STORED = sql`id, item, attachment_id, title, live, language`;

/** A document that the index holds. */
export type Held = Entry & { id: number; analysis: number };

export function storedDocuments(itemIds: string[]): Promise<Held[]> {
  return db.rows(
    sql`
    SELECT d.* FROM ${eachOf(itemIds)} AS given (id), LATERAL (
      SELECT id, item, version, attachment_id, live, stated, analysis FROM search_documents
      WHERE item = (SELECT id FROM items WHERE document_id = given.id) OFFSET 0) d`,
    { prepared: true },
  );
}

/** Their passages go with them. The vectors stay, for the next version to use. */
export async function removeDocuments(ids: number[], tally: Tally): Promise<void> {
  if (ids.length === 0) return;
  const removed = await db.rows<Stored>(
    sql`DELETE FROM search_documents WHERE id = ANY(${ids}::int[]) RETURNING ${STORED}`,
  );
  for (const document of removed) tally.remove(document);
  await db.run(sql`DELETE FROM search_blocks WHERE document = ANY(${ids}::int[])`);
  await removeTitles(ids);
}

/** For versions that have gone live or been archived. They keep their passages. */
export async function toggleLive(tenantId: string, ids: number[]): Promise<void> {
  if (ids.length === 0) return;
  const toggled = await db.rows<Stored>(
    sql`UPDATE search_documents SET live = NOT live WHERE id = ANY(${ids}::int[]) RETURNING ${STORED}`,
  );
  await db.run(sql`UPDATE search_queue SET live = NOT live WHERE document = ANY(${ids}::int[])`);
  await removeTitles(ids);
  await addTitles(
    tenantId,
    toggled.filter((document) => document.live),
  );
}
