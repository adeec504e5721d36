import { db, sql } from '../../../../platform/db';
import type { Entry } from '../indexing/add-documents';
import { statedLanguage } from '../indexing/page-language';

/** The version of an attachment that no search may find. Its documents stay, so that it is back at once. */
export const NO_VERSION = 0;

/**
 * An import keeps the earlier copies of a file that has changed. The one that the published page links
 * to stands for them all, or else the newest.
 */
const IS_REPLACED = sql`(a.source_path IS NOT NULL AND a.id <> (
  SELECT copy.id FROM attachments copy
  WHERE copy.item_id = a.item_id AND copy.source_path = a.source_path
    AND (copy.published_at IS NULL) = (a.published_at IS NULL)
  ORDER BY copy.published_at IS NOT NULL AND EXISTS (
      SELECT FROM item_links l WHERE l.item_id = a.item_id AND l.attachment_id = copy.document_id) DESC,
    copy.id DESC
  LIMIT 1))`;

/** Where each attachment belongs in the index: with the published version, the draft that brought it, or neither. */
export async function placementsOf(ids: string[]): Promise<Map<string, Entry>> {
  const rows = await db.rows<
    Omit<Entry, 'stated'> & { id: string; ofPage: string | null; ofCollection: string }
  >(sql`
    SELECT given.id, placed.* FROM unnest(${ids}::text[]) AS given (id), LATERAL (
      SELECT i.id AS item, coalesce(goes.version, ${NO_VERSION}) AS version,
        coalesce(goes.version = i.published_version AND NOT i.archived, false) AS live,
        (SELECT language FROM item_versions WHERE item_id = i.document_id
          AND number = coalesce(goes.version, i.published_version, i.draft_version)) AS of_page,
        (SELECT language FROM collections WHERE document_id = i.collection_id) AS of_collection
      FROM attachments a JOIN items i ON i.document_id = a.item_id, LATERAL (SELECT CASE
        WHEN a.deleted_at IS NOT NULL OR i.deleted_at IS NOT NULL OR ${IS_REPLACED} THEN NULL
        WHEN a.published_at IS NOT NULL THEN i.published_version
        WHEN a.version >= i.draft_from THEN i.draft_version
      END) goes (version)
      WHERE a.document_id = given.id OFFSET 0) placed`);
  const placements = new Map<string, Entry>();
  for (const { id, ofPage, ofCollection, ...entry } of rows) {
    placements.set(id, { ...entry, attachmentId: id, stated: statedLanguage(ofPage, ofCollection) });
  }
  return placements;
}
