import type { Labels } from './memory/catalogue';

/** A document that passed the selection. */
export interface Candidate extends Labels {
  document: number;
  item: number;
  language: string;
}

/** In order, with only the best of each item. Ties fall to the older item. */
export function bestByItem<T extends Candidate>(candidates: T[], order: (a: T, b: T) => number): T[] {
  const best = new Map<number, T>();
  for (const candidate of candidates.toSorted((a, b) => order(a, b) || a.item - b.item)) {
    if (!best.has(candidate.item)) best.set(candidate.item, candidate);
  }
  return [...best.values()];
}
