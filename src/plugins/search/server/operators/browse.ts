import { db, sql } from '../../../../platform/db';
import type { Candidate } from '../candidate';
import type { Ranking } from '../rank';
import { changedAt, type Selection } from '../selection';

const MOST_LISTED = 1000;

/** The selected items, newest first, for a query that is all filters. */
export async function browse(selection: Selection): Promise<Pick<Ranking, 'matches' | 'isComplete'>> {
  const items = await db.rows<Candidate>(sql`
    SELECT d.id AS document, d.language, i.id AS item, i.collection_id, ${selection.tags} AS tags
    FROM items i, LATERAL (
      SELECT id, language FROM search_documents d
      WHERE d.item = i.id AND ${selection.searches} AND d.attachment_id IS NULL ORDER BY id LIMIT 1) d
    WHERE ${selection.condition} ORDER BY ${changedAt(selection.status)} DESC, i.id DESC LIMIT ${MOST_LISTED}`);
  return {
    matches: items.map((item) => ({ ...item, score: 0, keyword: null, semantic: null })),
    isComplete: items.length < MOST_LISTED,
  };
}
