import { PANEL_PATH, parseAttachmentUrl, parsePageUrl, READER_PATH } from '../../../../contracts/addresses';
import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import { withoutPath } from '../../../../contracts/sub-path';
import { hosting } from '../../../../settings';
import { db, json, sql } from '../../../../platform/db';

/** The page's own headings, and those addresses of the hub that are neither pages nor attachments. */
const NEVER_BROKEN = new RegExp(
  `^(?:[#?]|/?$|(?:${READER_PATH}|${PANEL_PATH}|/api/docs|/api/openapi\\.json|/llms\\.txt|/(?:sitemap|feed)\\.xml)(?:[/?#]|$))`,
);

interface Target {
  collection_slug?: string;
  slug?: string;
  attachment_id?: string;
}

/** Null for a link that is not tracked. An empty target is one that leads nowhere. */
export function targetOf(actor: Actor, written: string): Target | null {
  const href = withoutPath(hosting.basePath, written);
  const attachmentId = parseAttachmentUrl(href);
  if (attachmentId !== null) return { attachment_id: attachmentId };
  const page = parsePageUrl(href);
  if (!page) return NEVER_BROKEN.test(href) ? null : {};
  if (page.tenantSlug !== actor.tenantSlug) return null;
  return page.slug.length > LIMITS.slugLength
    ? {}
    : { collection_slug: page.collectionSlug, slug: page.slug };
}

/** Replaces what each item, by id, links to. */
export async function storeLinks(actor: Actor, links: Map<string, string[]>): Promise<void> {
  if (links.size === 0) return;
  const rows = [...links].flatMap(([item_id, hrefs]) =>
    [...new Set(hrefs.map((href) => href.replace(/(?<=.)#.*/s, '')))].flatMap((href) => {
      const target = targetOf(actor, href);
      return target ? [{ item_id, href, ...target }] : [];
    }),
  );
  await db.run(sql`DELETE FROM item_links WHERE item_id = ANY(${[...links.keys()]})`);
  if (rows.length === 0) return;
  await db.run(sql`
    INSERT INTO item_links (tenant_id, item_id, href, collection_slug, slug, attachment_id)
    SELECT ${actor.tenantId}, l.*
    FROM jsonb_to_recordset(${json(rows)}) l (item_id text, href text, collection_slug text, slug text, attachment_id text)`);
}
