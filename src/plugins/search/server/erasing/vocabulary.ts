import { db, sql } from '../../../../platform/db';
import { giveWay } from '../semantic/right-of-way';
import { tokenize } from '../text/tokens';

const DOCUMENTS_PER_STATEMENT = 100;

/** Collects the forms of texts' words. Most runs of characters recur, so each is cut once. */
class Vocabulary {
  readonly forms = new Set<string>();
  private readonly runs = new Set<string>();

  add(text: string): void {
    for (const run of text.match(/\S+/g) ?? []) {
      if (this.runs.has(run)) continue;
      // A copy, because a slice would keep its whole page in memory.
      const own = Buffer.from(run).toString();
      this.runs.add(own);
      for (const { form } of tokenize(own)) this.forms.add(form);
    }
  }
}

/**
 * The words of the tenant's pages and drafts that are not in the trash, and of their attachments but for those named.
 * It reads all their text, in short statements, so never call it inside a transaction.
 */
export async function wordsInUse(
  tenantId: string,
  exceptAttachments: string[],
): Promise<ReadonlySet<string>> {
  const ids = await db.column<number>(sql`
    SELECT d.id FROM search_documents d JOIN items i ON i.id = d.item
    WHERE i.tenant_id = ${tenantId} AND i.deleted_at IS NULL AND coalesce(d.attachment_id, '') <> ALL(${exceptAttachments})`);
  const vocabulary = new Vocabulary();
  for (let from = 0; from < ids.length; from += DOCUMENTS_PER_STATEMENT) {
    await giveWay();
    const texts = await db.column<string>(sql`
      SELECT concat_ws(' ', d.title, (SELECT tags FROM items WHERE id = d.item),
        (SELECT string_agg(concat_ws(' ', headings ->> -1, text), ' ') FROM search_blocks WHERE document = d.id))
      FROM search_documents d WHERE d.id = ANY(${ids.slice(from, from + DOCUMENTS_PER_STATEMENT)}::int[])`);
    for (const text of texts) vocabulary.add(text);
  }
  return vocabulary.forms;
}
