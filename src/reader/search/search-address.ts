import { href, place } from '../core/router';

/** The results page as it is now, with some parameters changed. Any change leads back to its first page. */
export function searchHref(changes: Record<string, string | string[] | undefined>): string {
  const { query } = place.value;
  const kept = Object.fromEntries([...query.keys()].map((name) => [name, query.getAll(name)]));
  return href('/search', { ...kept, page: undefined, ...changes });
}
