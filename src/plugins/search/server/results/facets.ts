import type { SearchResult } from '../../../../contracts/search';
import type { Census } from '../census';
import type { Selection } from '../selection';

const MOST_VALUES = 30;

function commonest(counts: Map<string, number>): { value: string; count: number }[] {
  return Array.from(counts, ([value, count]) => ({ value, count }))
    .sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1))
    .slice(0, MOST_VALUES);
}

export function facetsOf({ collections }: Selection, census: Census): SearchResult['facets'] {
  return {
    tags: commonest(census.tally(({ tags }) => tags)),
    collections: commonest(census.tally(({ collectionId }) => [collectionId])).flatMap(({ value, count }) =>
      collections.filter(({ id }) => id === value).map(({ slug, name }) => ({ value, slug, name, count })),
    ),
  };
}
