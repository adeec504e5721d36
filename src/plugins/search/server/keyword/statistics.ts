import { ROLE } from '../memory/catalogue';
import { slotIn } from '../memory/entry';
import type { TenantIndex } from '../memory/tenant-index';
import type { Selection } from '../selection';
import { keysOf, termKey, type Corpus } from './bm25';

export interface TermStatistics {
  /** In the whole tenant. */
  documents: number;
  /** Whether a page that the actor may read holds it. A hidden page must not change how a query is read. */
  isKnown: boolean;
}

/** A word that the caller typed is taken as it stands if this many documents hold it, whoever may read them. */
export const COMMON = 200;

function liveIn(list: Uint32Array, roles: Uint8Array): number {
  let live = 0;
  for (let at = 0; at < list.length; at++) live += (roles[slotIn(list[at] ?? 0)] ?? 0) & ROLE.live;
  return live / ROLE.live;
}

function holdersOf({ postings, catalogue }: TenantIndex, keys: number[]): number {
  let live = 0;
  for (const key of keys) for (const list of postings.of(key)) live += liveIn(list, catalogue.roles);
  return live;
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
      const keys = corpus.dictionaries.map((dictionary) => termKey(dictionary, term));
      const documents = holdersOf(known.index, keys);
      const isKnown = documents > trustedAbove || keys.some((key) => known.holds(key));
      return [term, { documents, isKnown }];
    }),
  );
}
