import type { Collection } from '../../contracts/collections';
import { allRows } from '../core/all-rows';
import { cached } from '../core/cache';
import { hub } from '../core/hub';

export function loadCollections(): Promise<Collection[]> {
  return cached('collections', () =>
    allRows((query) => hub.list('GET /api/collections', { query: { ...query, sort: 'name' } })),
  );
}

export function loadCollection(idOrSlug: string): Promise<Collection> {
  return cached(`collection ${idOrSlug}`, () =>
    hub.call('GET /api/collections/:idOrSlug', { params: { idOrSlug } }),
  );
}
