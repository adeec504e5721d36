import type { Actor } from '../../../../contracts/roles';
import { db, json, sql, type Sql } from '../../../../platform/db';
import { attachmentVisible } from '../attachments/attachment';
import { readable } from '../read-filter';
import { holdsPages, itemAt } from './item-at';
import { targetOf } from './store';

/** Whether the link `l`, into the collection `home`, leads the actor nowhere. Only `attachments`, on `a`, count. */
export function isBroken(actor: Actor, attachments: Sql): Sql {
  return sql`CASE
    WHEN l.attachment_id IS NOT NULL THEN NOT EXISTS (
      SELECT FROM attachments a JOIN items i ON i.document_id = a.item_id
      WHERE a.document_id = l.attachment_id AND ${attachments} AND ${attachmentVisible(actor)})
    WHEN home.collection_id IS NULL THEN true
    WHEN ${itemAt(actor, sql`home.collection_id`, sql`l.slug`)} IS NOT NULL THEN false
    WHEN l.slug = '' THEN NOT EXISTS (SELECT FROM items i WHERE i.collection_id = home.collection_id AND ${readable(actor)})
    ELSE NOT ${holdsPages(actor, sql`home.collection_id`, sql`l.slug`)}
    END`;
}

/** Of the addresses in a text that is not published yet, those that lead the actor nowhere. */
export async function deadAddresses(actor: Actor, hrefs: string[]): Promise<Set<string>> {
  const links = [...new Set(hrefs)].flatMap((href) => {
    const target = targetOf(actor, href);
    return target ? [{ href, ...target }] : [];
  });
  if (links.length === 0) return new Set();
  return new Set(
    await db.column<string>(sql`
      SELECT l.href
      FROM jsonb_to_recordset(${json(links)}) l (href text, collection_slug text, slug text, attachment_id text)
      LEFT JOIN collection_addresses home ON home.tenant_id = ${actor.tenantId} AND home.slug = l.collection_slug
      WHERE ${isBroken(actor, sql`true`)}`),
  );
}
