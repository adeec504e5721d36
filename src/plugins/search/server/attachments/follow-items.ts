import { db, sql } from '../../../../platform/db';
import { canExtract } from '../../../../sources/documents';
import type { AttachmentRow } from '../../../content/server';
import type { Entry } from '../indexing/add-documents';
import { storedDocuments, toggleLive, type Held } from '../indexing/change-documents';
import { readAgain } from './job';
import { placementsOf } from './placement';

/** Moves attachments' documents to where they now belong, in the transaction that changed their items. */
export async function followItems(tenantId: string, stored: Held[]): Promise<void> {
  const held = stored.filter(({ attachmentId }) => attachmentId !== null);
  if (held.length === 0) return;
  const placements = await placementsOf([...new Set(held.flatMap(({ attachmentId }) => attachmentId ?? []))]);
  const differing = (field: keyof Entry): Held[] =>
    held.flatMap((document) => {
      const wanted = placements.get(document.attachmentId ?? '');
      return wanted && wanted[field] !== document[field] ? { ...document, ...wanted } : [];
    });

  const moved = differing('version');
  if (moved.length > 0) {
    await db.run(sql`
      UPDATE search_documents d SET version = given.version
      FROM unnest(${moved.map(({ id }) => id)}::int[], ${moved.map(({ version }) => version)}::int[]) AS given (id, version)
      WHERE d.id = given.id AND d.id = ANY(${moved.map(({ id }) => id)}::int[])`);
  }
  await toggleLive(
    tenantId,
    differing('live').map(({ id }) => id),
  );
  // Stemming a long file takes too long for a request. Until the job has, it is found by the old language.
  await readAgain(
    tenantId,
    differing('stated').flatMap(({ attachmentId }) => attachmentId ?? []),
  );
}

/** An import adds a file's new copy after it has changed the page, and the old copy has to give way to it. */
export async function retireReplaced(added: AttachmentRow[]): Promise<void> {
  const imported = added.filter(({ sourcePath, mediaType }) => sourcePath !== null && canExtract(mediaType));
  const tenantId = imported[0]?.tenantId;
  if (tenantId === undefined) return;
  const stored = await storedDocuments([...new Set(imported.map(({ itemId }) => itemId))]);
  await followItems(tenantId, stored);
}
