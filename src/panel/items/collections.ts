import type { Collection } from '../../contracts/collections';
import { useAllRows, type Query } from '../api/queries';

export function useCollections(): Query<Collection[]> {
  return useAllRows('GET /api/collections', 'name');
}

export function useCollectionName(): (id: string) => string {
  const { data } = useCollections();
  return (id) => data?.find((collection) => collection.id === id)?.name ?? '';
}
