import type { Actor } from '../../../../contracts/roles';
import type { AttachmentStatus } from '../../../../contracts/service';
import { db, sql } from '../../../../platform/db';

const MOST_REMARKS = 50;

/** Counts the tenant's attachments that may hold text, but for those in the trash. */
export async function attachmentStatus({ tenantId }: Actor): Promise<AttachmentStatus> {
  const kept = sql`search_attachments s
    JOIN attachments a ON a.document_id = s.attachment_id AND a.deleted_at IS NULL
    JOIN items i ON i.document_id = a.item_id AND i.deleted_at IS NULL
    WHERE s.tenant_id = ${tenantId}`;
  const counts = await db.rows<{ state: 'done' | 'pending' | 'failed'; count: number }>(
    sql`SELECT s.state, count(*) FROM ${kept} GROUP BY s.state`,
  );
  const status: AttachmentStatus = { done: 0, pending: 0, failed: 0, incomplete: [] };
  for (const { state, count } of counts) status[state] = count;
  status.incomplete = await db.rows(sql`
    SELECT a.document_id AS id, a.name, a.item_id, i.title, s.remark AS reason
    FROM ${kept} AND s.state <> 'pending' AND s.remark IS NOT NULL ORDER BY a.id DESC LIMIT ${MOST_REMARKS}`);
  return status;
}
