import type { Actor } from '../../../../contracts/roles';
import type { Status } from '../../../../contracts/service';
import { db, sql } from '../../../../platform/db';
import { getEmbedder } from '../../../models/server';
import { NO_VERSION } from '../attachments/placement';
import { adoptModel } from './models';
import { ATTEMPTS } from './queue';

/** Counts the tenant's published versions and open drafts, and those of their attachments that are read. */
export async function embeddingStatus({ tenantId }: Actor): Promise<Pick<Status, 'embeddings'>> {
  const { embedder, degraded } = getEmbedder();
  // After a change of model, nothing is done until it is done again.
  if (embedder) await adoptModel(embedder);
  const counts = await db.one<{ done: number; pending: number; failed: number; error: string | null }>(sql`
    SELECT count(*) FILTER (WHERE attempts IS NULL) AS done,
      count(*) FILTER (WHERE attempts < ${ATTEMPTS}) AS pending,
      count(*) FILTER (WHERE attempts >= ${ATTEMPTS}) AS failed,
      max(error) AS error,
      (SELECT count(*) FROM search_passages WHERE tenant_id = ${tenantId}) AS passages
    FROM (
      SELECT max(q.attempts) AS attempts, max(q.error) AS error
      FROM search_documents d LEFT JOIN search_queue q ON q.document = d.id
      WHERE d.tenant_id = ${tenantId} AND d.version <> ${NO_VERSION} AND NOT EXISTS (
        SELECT FROM search_attachments s WHERE s.attachment_id = d.attachment_id AND s.state <> 'done')
      GROUP BY d.item, d.version, d.attachment_id
    ) versions`);
  const model = { model: embedder?.model ?? null, dimensions: embedder?.dimensions ?? null };
  return { embeddings: counts && { ...model, ...counts, degraded } };
}
