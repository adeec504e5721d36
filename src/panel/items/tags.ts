import { LIMITS } from '../../contracts/limits';
import { useRows } from '../api/queries';

/** The tags to suggest, most used first. */
export function useTags(collection?: string): string[] {
  const { data } = useRows('GET /api/tags', { query: { collection, size: LIMITS.maxPageSize } });
  return data?.rows.map(({ value }) => value) ?? [];
}
