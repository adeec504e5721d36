import { parseAttachmentUrl } from '../../../../contracts/addresses';
import type { Actor } from '../../../../contracts/roles';
import { db, insertInto, sql } from '../../../../platform/db';
import { storeLinks } from '../links/store';
import type { Change } from './change';
import { isElsewhere } from './item';

async function rememberAddresses(changes: Change[]): Promise<void> {
  const rows = changes.flatMap(({ before, after }) =>
    before?.publishedVersion && isElsewhere(before, after)
      ? [{ tenantId: after.tenantId, collectionId: before.collectionId, slug: before.slug, itemId: after.id }]
      : [],
  );
  // Items in the trash can share an address, and one statement can set a row only once.
  const distinct = [...new Map(rows.map((row) => [`${row.collectionId}/${row.slug}`, row])).values()];
  if (distinct.length === 0) return;
  await db.run(
    sql`${insertInto('redirects', distinct)} ON CONFLICT (collection_id, slug) DO UPDATE SET item_id = EXCLUDED.item_id`,
  );
}

/** Stamps the version, releases the attachments that came with it, and answers with its links. */
async function release({ before, after, added }: Change): Promise<string[]> {
  const [links = []] =
    added && after.publishedVersion === after.lastVersion
      ? [added.links]
      : await db.column<string[]>(sql`
          UPDATE item_versions SET published_at = coalesce(published_at, ${after.publishedAt})
          WHERE item_id = ${after.id} AND number = ${after.publishedVersion} RETURNING links`);
  if (before !== null) {
    const draftFrom = after.draftState === null ? before.draftFrom : null;
    await db.run(sql`
      UPDATE attachments SET published_at = ${after.publishedAt}
      WHERE item_id = ${after.id} AND published_at IS NULL
        AND (version >= ${draftFrom} OR document_id = ANY(${links.map(parseAttachmentUrl).filter(Boolean)}))`);
  }
  return links;
}

/** What follows from a new published version or a new address. */
export async function goLive(actor: Actor, changes: Change[]): Promise<void> {
  await rememberAddresses(changes);
  const links = new Map<string, string[]>();
  for (const change of changes) {
    const { id, publishedVersion } = change.after;
    if (publishedVersion !== null && publishedVersion !== change.before?.publishedVersion) {
      links.set(id, await release(change));
    }
  }
  await storeLinks(actor, links);
}
