import type { Actor } from '../../../../contracts/roles';
import { db, eachOf, raw, sql, type Sql } from '../../../../platform/db';
import { itemsSettled, readable } from '../../../content/server';
import { GAP } from '../indexing/analyse';
import { ROLE, type DocumentRow } from './catalogue';

export interface StoredDocument extends DocumentRow {
  item: number;
  collectionId: string;
  tags: string[];
  draftTags: string[] | null;
  /** The terms of its title. */
  title: string;
  /** In base64. Null for a document that the caller has. */
  counts: string | null;
}

function role(name: keyof typeof ROLE, condition: Sql): Sql {
  return sql`CASE WHEN ${condition} THEN ${raw(String(ROLE[name]))} ELSE 0 END`;
}

/** The documents of these items as they are now, with the terms of those that are not `known`. */
export function readItems(tenantId: string, items: number[], known: number[]): Promise<StoredDocument[]> {
  const seesAll: Actor = { tenantId, tenantSlug: '', memberId: null, role: 'super-admin', via: 'system' };
  const isPublished = sql`d.version = i.published_version`;
  const wanted = sql`SELECT ${eachOf(items)}::int`;
  return db.rows(
    sql`
      SELECT d.id, d.item, d.length, d.dictionary, d.language, i.collection_id, i.tags, i.draft_tags,
        ${role('held', sql`true`)} + ${role('live', sql`${isPublished} AND i.is_readable`)} + ${role('ofPublished', isPublished)}
          + ${role('ofDraft', sql`d.version = i.draft_version OR ${isPublished} AND d.attachment_id IS NOT NULL`)}
          + ${role('attached', sql`d.attachment_id IS NOT NULL`)} AS roles,
        split_part(d.title_terms, ${GAP}, 1) AS title,
        CASE WHEN d.id NOT IN (SELECT ${eachOf(known)}::int) THEN encode(d.counts, 'base64') END AS counts
      FROM (${wanted}) AS wanted (id), LATERAL (
        SELECT i.id, i.collection_id, i.tags, i.published_version, i.draft_version, ${readable(seesAll)} AS is_readable,
          (SELECT tags FROM item_versions WHERE item_id = i.document_id AND number = i.draft_version) AS draft_tags
        FROM items i WHERE i.id = wanted.id OFFSET 0) i,
      LATERAL (SELECT * FROM search_documents WHERE item = i.id OFFSET 0) d`,
    { prepared: true, overtakes: itemsSettled(sql`item IN (${wanted})`) },
  );
}
