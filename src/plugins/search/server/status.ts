import type { Actor } from '../../../contracts/roles';
import type { Status } from '../../../contracts/service';
import { attachmentStatus } from './attachments/status';
import { embeddingStatus } from './semantic/status';

/** A file that is not read yet is not embedded either, so one figure tells when search has caught up. */
export async function searchStatus(actor: Actor): Promise<Pick<Status, 'embeddings' | 'attachments'>> {
  const attachments = await attachmentStatus(actor);
  const { embeddings } = await embeddingStatus(actor);
  return {
    attachments,
    embeddings: embeddings && { ...embeddings, pending: embeddings.pending + attachments.pending },
  };
}
