import { db, sql } from '../../../../platform/db';
import { fold } from '../text/fold';
import { tokenize } from '../text/tokens';

/** Only pages are suggested, so attachments' documents are passed over. */
export async function addTitles(
  tenantId: string,
  given: { id: number; item: number; title: string; attachmentId: string | null }[],
): Promise<void> {
  const documents = given.filter(({ attachmentId }) => attachmentId === null);
  if (documents.length === 0) return;
  const words = documents.map(({ title }) =>
    tokenize(title)
      .map((token) => token.form)
      .join(' '),
  );
  await db.run(sql`
    INSERT INTO search_titles
    SELECT document, item, ${tenantId}, folded, array_to_tsvector(string_to_array(words, ' '))
    FROM unnest(
      ${documents.map(({ id }) => id)}::int[], ${documents.map(({ item }) => item)}::int[],
      ${documents.map(({ title }) => fold(title))}::text[], ${words}::text[]
    ) AS given (document, item, folded, words)`);
}

export async function removeTitles(documents: number[]): Promise<void> {
  await db.run(sql`DELETE FROM search_titles WHERE document = ANY(${documents}::int[])`);
}
