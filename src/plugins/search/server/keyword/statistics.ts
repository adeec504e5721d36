import type { TenantIndex } from '../memory/tenant-index';
import type { Selection } from '../selection';
import { keysOf, type Corpus } from './bm25';

export interface TermStatistics {
  /** In the whole tenant. */
  documents: number;
  /** Whether a page that the actor may read holds it. A hidden page must not change how a query is read. */
  isKnown: boolean;
}

/** A word that the caller typed is taken as it stands if this many documents hold it, whoever may read them. */
export const COMMON = 200;

function holdersOf({ postings, catalogue }: TenantIndex, keys: number[]): number {
  return keys.reduce((sum, key) => sum + postings.liveHolders(key, catalogue.roles), 0);
}

/** How many of the documents that readers can find hold the term. */
export function documentsWith(index: TenantIndex, corpus: Corpus, term: string): number {
  return holdersOf(index, keysOf(corpus, [term]));
}

/** A term in more than `trustedAbove` documents counts as known without a look at any of them. */
export function statisticsOf(
  { known, corpus }: Selection,
  terms: string[],
  trustedAbove = Infinity,
): Map<string, TermStatistics> {
  return new Map(
    terms.map((term) => {
      const keys = keysOf(corpus, [term]);
      const documents = holdersOf(known.index, keys);
      const isKnown = documents > trustedAbove || keys.some((key) => known.holds(key));
      return [term, { documents, isKnown }];
    }),
  );
}
