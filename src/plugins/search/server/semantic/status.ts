import type { Actor } from '../../../../contracts/roles';
import type { Status } from '../../../../contracts/service';
import { db, sql } from '../../../../platform/db';
import { getEmbedder } from '../../../models/server';
import { NO_VERSION } from '../attachments/placement';
import { adoptModel } from './models';
import { ATTEMPTS, openLanes } from './queue';
import { languagesOf } from './reach';

/** Counts the tenant's published versions and open drafts, and those of their attachments that are read. */
export async function embeddingStatus({ tenantId }: Actor): Promise<Pick<Status, 'embeddings'>> {
  const { embedder, degraded } = getEmbedder();
  // After a change of model, nothing is done until it is done again.
  if (embedder) await adoptModel(embedder, 'english');
  const { reach, documents } = await languagesOf(tenantId);
  const other = reach === 'none' ? null : getEmbedder('multilingual');
  if (other?.embedder) await adoptModel(other.embedder, 'multilingual');
  const counts = await db.one<{ done: number; pending: number; failed: number; error: string | null }>(sql`
    SELECT count(*) FILTER (WHERE attempts IS NULL) AS done,
      count(*) FILTER (WHERE attempts < ${ATTEMPTS}) AS pending,
      count(*) FILTER (WHERE attempts >= ${ATTEMPTS}) AS failed,
      max(error) AS error,
      (SELECT count(*) FROM search_passages WHERE tenant_id = ${tenantId}) AS passages
    FROM (
      SELECT max(q.attempts) AS attempts, max(q.error) AS error
      FROM search_documents d LEFT JOIN search_queue q ON q.document = d.id AND q.lane = ANY(${openLanes()}::text[])
      WHERE d.tenant_id = ${tenantId} AND d.version <> ${NO_VERSION} AND NOT EXISTS (
        SELECT FROM search_attachments s WHERE s.attachment_id = d.attachment_id AND s.state <> 'done')
      GROUP BY d.item, d.version, d.attachment_id
    ) versions`);
  const main = documents.has('en') ? embedder : (other?.embedder ?? embedder);
  const models = {
    model: main?.model ?? null,
    dimensions: main?.dimensions ?? null,
    multilingualModel: other?.embedder?.model ?? null,
    languages: [...documents.keys()],
  };
  return { embeddings: counts && { ...models, ...counts, degraded: degraded ?? other?.degraded ?? null } };
}
