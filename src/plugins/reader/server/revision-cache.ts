import { LRUCache } from 'lru-cache';
import type { SiteRow } from './look/site';

type Recall<T> = (site: SiteRow, key: unknown[], make: () => Promise<T>) => Promise<T>;

/**
 * Keeps what was made of one revision of a tenant's pages. Each request reads the revision from the database, and
 * one never comes twice, so no process has to withdraw anything. Those who ask at the same moment share the work.
 */
export function revisionCache<T extends object>(maxSize: number, sizeOf: (value: T) => number): Recall<T> {
  const cache = new LRUCache<string, T, () => Promise<T>>({
    maxSize,
    sizeCalculation: (value, key) => sizeOf(value) + key.length,
    fetchMethod: (_key, _stale, { context: make }) => make(),
    // An entry that is pushed out while it is being made still answers those who wait for it.
    ignoreFetchAbort: true,
  });
  return (site, key, context) =>
    cache.forceFetch(JSON.stringify([site.id, site.revision, ...key]), { context });
}
