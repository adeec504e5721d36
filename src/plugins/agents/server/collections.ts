import type { Actor } from '../../../contracts/roles';
import { db, sql } from '../../../platform/db';
import { readable, visibleCollections } from '../../content/server';

export interface OpenCollection {
  id: string;
  slug: string;
  name: string;
  description: string;
  /** How many are published. */
  pages: number;
}

export function openCollections(actor: Actor): Promise<OpenCollection[]> {
  return db.rows(sql`
    SELECT c.document_id AS id, c.slug, c.name, c.description, coalesce(counted.pages, 0) AS pages
    FROM collections c LEFT JOIN (
      SELECT i.collection_id, count(*) AS pages FROM items i WHERE ${readable(actor)} GROUP BY i.collection_id
    ) counted ON counted.collection_id = c.document_id
    WHERE ${visibleCollections(actor)} ORDER BY lower(c.name), c.slug`);
}
