import { ROLE } from '../memory/catalogue';
import { slotIn } from '../memory/entry';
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

/** How many of the documents that readers can find hold the term. */
export function documentsWith({ postings, catalogue }: TenantIndex, corpus: Corpus, term: string): number {
  const { roles } = catalogue;
  let live = 0;
  for (const list of keysOf(corpus, [term]).flatMap((key) => postings.of(key)))
    for (let at = 0; at < list.length; at++) live += (roles[slotIn(list[at] ?? 0)] ?? 0) & ROLE.live;
  return live / ROLE.live;
}

/** A term in more than `trustedAbove` documents counts as known without a look at any of them. */
export function statisticsOf(
  { known, corpus }: Selection,
  terms: string[],
  trustedAbove = Infinity,
): Map<string, TermStatistics> {
  return new Map(
    terms.map((term) => {
      const documents = documentsWith(known.index, corpus, term);
      const isKnown = documents > trustedAbove || keysOf(corpus, [term]).some((key) => known.holds(key));
      return [term, { documents, isKnown }];
    }),
  );
}
