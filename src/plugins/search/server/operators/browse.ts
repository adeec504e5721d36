import { db, sql } from '../../../../platform/db';
import { Census } from '../census';
import { changedAt } from '../criteria';
import type { Ranking } from '../rank';
import type { Selection } from '../selection';

/** The selected items, newest first, for a query that is all filters. */
export async function browse(
  { pages, condition, status }: Selection,
  wanted: number,
): Promise<Pick<Ranking, 'matches' | 'census' | 'isComplete'>> {
  const items = await db.column<number>(
    sql`SELECT i.id FROM items i WHERE ${condition} ORDER BY ${changedAt(status)} DESC, i.id DESC LIMIT ${wanted}`,
  );
  const firstDocuments = items.map((item) => Math.min(...pages.documentsOf([item], false)));
  const census = new Census(pages);
  for (const slot of pages.slotsOf(pages.holding([]))) census.count(slot);
  return {
    matches: pages
      .slotsOf(firstDocuments)
      .map((slot) => ({ ...pages.candidate(slot), score: 0, keyword: null, semantic: null })),
    census,
    isComplete: true,
  };
}
