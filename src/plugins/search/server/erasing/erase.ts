import { db, sql } from '../../../../platform/db';
import { removeDocuments, storedDocuments } from '../indexing/change-documents';
import { Tally } from '../indexing/tally';

interface Erased {
  tenantId: string;
  itemId: string;
  /** Their rows are gone already. */
  attachments: { id: string; checksum: string }[];
  /** The forms that no page has any more. */
  words: string[];
}

/** What was read from files with these checksums. */
export function attachmentTexts(tenantId: string, checksums: string[]): Promise<string[]> {
  return db.column(sql`
    SELECT concat_ws(' ', section ->> 'headings', section ->> 'text') FROM search_file_texts, jsonb_array_elements(sections) section
    WHERE checksum = ANY(${checksums}) AND tenant_id = ${tenantId}`);
}

/**
 * What is in the trash has no documents, but search still keeps its attachments' text, its words and its vectors. Call it
 * in the erasing transaction, while the item has its row.
 */
export async function eraseFromSearch({ tenantId, itemId, attachments, words }: Erased): Promise<void> {
  const ids = attachments.map(({ id }) => id);
  const documents = (await storedDocuments([itemId])).filter(({ attachmentId }) =>
    ids.includes(attachmentId ?? ''),
  );
  const tally = new Tally(tenantId);
  await removeDocuments(
    documents.map(({ id }) => id),
    tally,
  );
  await tally.save();
  await db.run(sql`DELETE FROM search_attachments WHERE attachment_id = ANY(${ids})`);
  await db.run(sql`
    DELETE FROM search_file_texts t WHERE checksum = ANY(${attachments.map(({ checksum }) => checksum)}) AND tenant_id = ${tenantId}
      AND NOT EXISTS (SELECT FROM attachments a WHERE a.tenant_id = t.tenant_id AND a.checksum = t.checksum)`);
  await db.run(sql`DELETE FROM search_words WHERE word = ANY(${words}) AND tenant_id = ${tenantId}`);
  // A vector does not name the version that it was made of, so all that nothing uses go.
  await db.run(sql`
    DELETE FROM search_vectors WHERE id IN (
      SELECT id FROM search_vectors v
      WHERE tenant_id = ${tenantId} AND NOT EXISTS (SELECT FROM search_passages WHERE vector = v.id) FOR UPDATE SKIP LOCKED)`);
}
