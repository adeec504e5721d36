import { attachmentUrl } from '../../../../contracts/addresses';
import type { Attachment } from '../../../../contracts/attachments';
import type { PageQuery } from '../../../../contracts/common';
import type { Actor } from '../../../../contracts/roles';
import { columnsOf, db, insertInto, sql, type Sql } from '../../../../platform/db';
import { listPage, type Page } from '../../../../platform/paging';
import { notFound } from '../../../../platform/problem';
import { signal } from '../../../../platform/signal';
import { findItem } from '../items/find';
import { draftVisible, isModerator, readable } from '../read-filter';

export interface AttachmentRow {
  id: string;
  tenantId: string;
  itemId: string;
  name: string;
  mediaType: string;
  size: number;
  /** SHA-256, in hex. */
  checksum: string;
  /** The version that brought it. */
  version: number;
  authorId: string | null;
  /** Its path inside the imported folder. */
  sourcePath: string | null;
  /** Null until a version that brought it, or links to it, is published. */
  publishedAt: string | null;
  deletedAt: string | null;
  createdAt: string;
}

const COLUMNS = sql`a.document_id AS id, ${columnsOf('a', [
  'tenantId',
  'itemId',
  'name',
  'mediaType',
  'size',
  'checksum',
  'version',
  'authorId',
  'sourcePath',
  'publishedAt',
  'deletedAt',
  'createdAt',
])}`;
const ATTACHMENTS = sql`attachments a JOIN items i ON i.document_id = a.item_id`;

/** The attachments `a`, of items `i`, that the actor may fetch. */
export function attachmentVisible(actor: Actor, includeDeleted = false): Sql {
  return sql`(${readable(actor, 'any')} AND (a.deleted_at IS NULL OR ${includeDeleted && isModerator(actor)})
    AND (a.published_at IS NOT NULL OR ${isModerator(actor)} OR a.author_id = ${actor.memberId}
      OR (${draftVisible(actor)} AND a.version >= i.draft_from)))`;
}

/** Those that match `condition`, on the aliases `a` and `i`, oldest first. */
export function findAttachments(
  actor: Actor,
  condition: Sql,
  includeDeleted = false,
): Promise<AttachmentRow[]> {
  return db.rows(
    sql`SELECT ${COLUMNS} FROM ${ATTACHMENTS} WHERE (${condition}) AND ${attachmentVisible(actor, includeDeleted)} ORDER BY a.id`,
  );
}

export async function findAttachment(
  actor: Actor,
  id: string,
  includeDeleted = false,
): Promise<AttachmentRow> {
  const [attachment] = await findAttachments(actor, sql`a.document_id = ${id}`, includeDeleted);
  if (!attachment) throw notFound('attachment');
  return attachment;
}

const added = signal<[attachments: AttachmentRow[]]>();

/** Listeners run inside the transaction, once the rows are written. */
export const onAttachmentsAdded = added.listen;

/** Call it in the transaction that changes their items, once `files.put` has stored their bytes. */
export async function addAttachments(attachments: AttachmentRow[]): Promise<void> {
  if (attachments.length === 0) return;
  await db.run(
    insertInto(
      'attachments',
      attachments.map(({ id, ...row }) => ({ documentId: id, ...row })),
    ),
  );
  await added.send(attachments);
}

export function presentAttachment({
  id,
  name,
  mediaType,
  size,
  publishedAt,
  createdAt,
}: AttachmentRow): Attachment {
  return { id, name, mediaType, size, url: attachmentUrl(id), published: publishedAt !== null, createdAt };
}

export async function listAttachments(
  actor: Actor,
  itemId: string,
  query: PageQuery,
): Promise<Page<Attachment>> {
  await findItem(actor, itemId, 'any');
  const page = await listPage<AttachmentRow>(
    {
      select: COLUMNS,
      from: sql`FROM ${ATTACHMENTS} WHERE a.item_id = ${itemId} AND ${attachmentVisible(actor)}`,
      sortable: { name: sql`lower(a.name)`, size: sql`a.size`, createdAt: sql`a.created_at` },
      defaultSort: 'createdAt',
      unique: sql`a.id`,
    },
    query,
  );
  return page.map(presentAttachment);
}
