import type { SearchResult } from '../../../../contracts/search';
import { db, sql } from '../../../../platform/db';
import type { Candidate } from '../candidate';

const MOST_VALUES = 30;

function countValues(values: string[]): { value: string; count: number }[] {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return Array.from(counts, ([value, count]) => ({ value, count }))
    .sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1))
    .slice(0, MOST_VALUES);
}

export async function facetsOf(matches: Candidate[]): Promise<SearchResult['facets']> {
  if (matches.length === 0) return { tags: [], collections: [] };
  const counted = countValues(matches.map(({ collectionId }) => collectionId));
  const names = await db.rows<{ value: string; slug: string; name: string }>(
    sql`SELECT document_id AS value, slug, name FROM collections
      WHERE document_id = ANY(${counted.map(({ value }) => value)}::text[])`,
    { prepared: true },
  );
  return {
    tags: countValues(matches.flatMap(({ tags }) => tags)),
    collections: counted.flatMap(({ value, count }) =>
      names.filter((named) => named.value === value).map((named) => ({ ...named, count })),
    ),
  };
}
