import { createHmac } from 'node:crypto';
import { db, sql } from '../../../../platform/db';
import { secret } from '../../../../platform/secrets';
import type { ItemRow } from '../../../content/server';
import type { ConvertedPage } from '../convert/conversion';

export const WAS_ERASED =
  'A page with this text was erased. Change or remove the file, or import with overwrite';

/** Keyed, so that it confirms no guess. Addresses in the hub are left out: they differ from one import to the next. */
function fingerprint(path: string, markdown: string): string {
  const text = markdown.replace(/\/(?:api\/attachments|ui)\/[^\s)"'>]*/g, '');
  return createHmac('sha256', secret('erased-sources')).update(`${path}\n${text}`).digest('hex');
}

/** Call it while the version that the item's file became still exists. */
export async function rememberErasedSource(item: ItemRow): Promise<void> {
  const [markdown] = await db.column<string>(
    sql`SELECT markdown FROM item_versions WHERE item_id = ${item.id} AND number = ${item.sourceVersion}`,
  );
  if (item.sourcePath === null || markdown === undefined) return;
  await db.run(sql`
    INSERT INTO erased_sources SELECT tenant_id, document_id, ${fingerprint(item.sourcePath, markdown)}
    FROM collections WHERE document_id = ${item.sourcePlace?.collectionId ?? item.collectionId} ON CONFLICT DO NOTHING`);
}

/** Tells the files that would bring an erased page back into the collection. */
export async function erasedSources(collectionId: string): Promise<(converted: ConvertedPage) => boolean> {
  const erased = new Set(
    await db.column<string>(
      sql`SELECT fingerprint FROM erased_sources WHERE collection_id = ${collectionId}`,
    ),
  );
  return ({ page, version }) =>
    erased.size > 0 && version !== null && erased.has(fingerprint(page.path, version.markdown));
}
