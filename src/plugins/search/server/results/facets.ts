import type { SearchResult } from '../../../../contracts/search';
import { db, sql, untouched } from '../../../../platform/db';
import type { Census } from '../census';

const MOST_VALUES = 30;

function commonest(counts: Map<string, number>): { value: string; count: number }[] {
  return Array.from(counts, ([value, count]) => ({ value, count }))
    .sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1))
    .slice(0, MOST_VALUES);
}

export async function facetsOf(census: Census): Promise<SearchResult['facets']> {
  if (census.total === 0) return { tags: [], collections: [] };
  const counted = commonest(census.tally(({ collectionId }) => [collectionId]));
  const names = await db.rows<{ value: string; slug: string; name: string }>(
    sql`SELECT document_id AS value, slug, name FROM collections
      WHERE document_id = ANY((SELECT ${counted.map(({ value }) => value)}::text[])::text[])`,
    { prepared: true, overtakes: untouched('collections') },
  );
  return {
    tags: commonest(census.tally(({ tags }) => tags)),
    collections: counted.flatMap(({ value, count }) =>
      names.filter((named) => named.value === value).map((named) => ({ ...named, count })),
    ),
  };
}
