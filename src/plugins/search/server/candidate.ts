import { sql } from '../../../platform/db';

/** A document that passed the selection, with what the facets count. */
export interface Candidate {
  document: number;
  item: number;
  language: string;
  collectionId: string;
  tags: string[];
}

export const CANDIDATE_COLUMNS = sql`d.id AS document, d.item, d.language, i.collection_id, i.tags`;

/** In order, with only the best of each item. Ties fall to the older item. */
export function bestByItem<T extends Candidate>(candidates: T[], order: (a: T, b: T) => number): T[] {
  const best = new Map<number, T>();
  for (const candidate of candidates.toSorted((a, b) => order(a, b) || a.item - b.item)) {
    if (!best.has(candidate.item)) best.set(candidate.item, candidate);
  }
  return [...best.values()];
}
