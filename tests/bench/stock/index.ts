import type { Hub } from '../hub';

/** Strapi's generated routes: `/api/pages/:id` is `findOne`, and `/api/pages?_q=…` its search. */
export const STOCK_PATH = '/api/pages';

const COPY_PAGES = `
  INSERT INTO stock_pages (document_id, title, slug, markdown, html, toc, created_at, updated_at, published_at)
  SELECT i.document_id, v.title, v.slug, v.markdown, v.html, v.toc, now(), now(), now()
  FROM items i JOIN item_versions v ON v.item_id = i.document_id AND v.number = i.published_version`;

/** What ticking "find" and "findOne" for the Public role does. */
const OPEN_TO_ALL = `
  WITH added AS (
    INSERT INTO up_permissions (document_id, action, published_at)
    SELECT md5(action), action, now() FROM unnest(ARRAY['api::page.page.find', 'api::page.page.findOne']) action
    RETURNING id
  )
  INSERT INTO up_permissions_role_lnk (permission_id, role_id)
  SELECT added.id, r.id FROM added, up_roles r WHERE r.type = 'public'`;

/** Copies the hub's published pages, under the same ids, into the stock content type. Gives the ids. */
export async function fillStock(hub: Hub): Promise<string[]> {
  const ids = async (): Promise<string[]> =>
    (
      await hub.query<{ id: string }>(
        'SELECT document_id AS id FROM stock_pages JOIN items i USING (document_id) WHERE source_path IS NOT NULL ORDER BY i.slug',
      )
    ).map(({ id }) => id);
  if ((await ids()).length === 0) await hub.query(`${COPY_PAGES}; ${OPEN_TO_ALL}; ANALYZE stock_pages`);
  return ids();
}
