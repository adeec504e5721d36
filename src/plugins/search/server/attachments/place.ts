import { attachmentUrl } from '../../../../contracts/addresses';
import type { AttachmentPlace } from '../../../../contracts/search';
import { sql, type Sql } from '../../../../platform/db';

export interface Origin {
  /** The page's, also for an attachment's document. */
  title: string;
  /** The document's own title: the page's, or the file's name. */
  label: string;
  attachmentId: string | null;
  page: number | null;
}

/** An `Origin`, for the block `b` of the document `d`, of the item whose public id is `itemId`. */
export function originColumns(itemId: Sql, version: Sql): Sql {
  return sql`d.attachment_id, d.title AS label, b.page, CASE WHEN d.attachment_id IS NULL THEN d.title
    ELSE (SELECT title FROM item_versions WHERE item_id = ${itemId} AND number = ${version}) END AS title`;
}

/** To spread into a hit or a passage. It is empty for the page's own text. */
export function attachmentOf({ attachmentId: id, label, page }: Origin): { attachment?: AttachmentPlace } {
  return id === null ? {} : { attachment: { id, name: label, url: attachmentUrl(id), page } };
}
