import { LRUCache } from 'lru-cache';
import { onForget } from '../../../platform/forgetting';
import type { SiteRow } from './look/site';

type Recall<T> = (site: SiteRow, key: unknown[], make: () => Promise<T>) => Promise<T>;

/**
 * Keeps what was made of one revision of a tenant's pages. Each request reads the revision from the database, and
 * one never comes twice, so only an erasure withdraws anything. Those who ask at the same moment share the work.
 */
export function revisionCache<T extends object>(maxSize: number, sizeOf: (value: T) => number): Recall<T> {
  const cache = new LRUCache<string, T, () => Promise<T>>({
    maxSize,
    sizeCalculation: (value, key) => sizeOf(value) + key.length,
    fetchMethod: (_key, _stale, { context: make }) => make(),
    // An entry that is pushed out while it is being made still answers those who wait for it.
    ignoreFetchAbort: true,
  });
  // Not `clear`, which would fail the requests that wait for an entry.
  onForget(() => [...cache.keys()].forEach((key) => cache.delete(key)));
  return (site, key, context) =>
    cache.forceFetch(JSON.stringify([site.id, site.revision, ...key]), { context });
}
