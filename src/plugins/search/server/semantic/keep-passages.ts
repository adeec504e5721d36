import { db, json, sql } from '../../../../platform/db';

/**
 * Runs `reindex`, which replaces these items' documents by others with the same text, and hands the
 * English ones their passages back. So they are found by meaning throughout, and nothing is embedded again.
 */
export async function keepingPassages(items: number[], reindex: () => Promise<void>): Promise<void> {
  // A page in several parts may be parted elsewhere. The queue sees to it, and finds the vectors stored.
  const wholePages = sql`
    SELECT min(id) AS id, item, version, min(language) AS language FROM search_documents
    WHERE item = ANY(${items}::int[]) AND attachment_id IS NULL GROUP BY item, version HAVING count(*) = 1`;
  const passages = await db.rows(sql`
    SELECT d.item, d.version, p.block, p.start, p.stop, p.vector, p.tenant_id AS tenant
    FROM (${wholePages}) d, LATERAL (SELECT * FROM search_passages WHERE document = d.id OFFSET 0) p
    WHERE NOT EXISTS (SELECT FROM search_queue WHERE document = d.id AND lane = 'english')`);
  await reindex();
  await db.run(sql`
    WITH kept AS (
      INSERT INTO search_passages (document, block, start, stop, vector, tenant_id)
      SELECT d.id, block, start, stop, vector, tenant
      FROM jsonb_to_recordset(${json(passages)})
        AS p (item int, version int, block int, start int, stop int, vector int, tenant text)
      JOIN (${wholePages}) d USING (item, version) WHERE d.language = 'en'
      ON CONFLICT DO NOTHING RETURNING document)
    DELETE FROM search_queue WHERE lane = 'english' AND document = ANY(ARRAY(SELECT document FROM kept))`);
}
