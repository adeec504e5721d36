import type { z } from 'zod';
import type { SearchRequest, SearchResult } from '../../contracts/search';
import { hub } from '../core/hub';

export interface Found extends SearchResult {
  /** Whether the query's quotation marks were left out, since no page holds their phrase. */
  isUnquoted: boolean;
}

/** Searches with operators. Where the hub finds nothing but offers another query, it takes that at once. */
export async function runSearch(request: z.input<typeof SearchRequest>, signal: AbortSignal): Promise<Found> {
  const ask = (q: string, uncounted = request.uncounted): Promise<SearchResult> =>
    hub.call('POST /api/search', { body: { ...request, q, uncounted, operators: true }, signal });
  const first = await ask(request.q);
  if (first.total > 0 || first.didYouMean === null) return { ...first, isUnquoted: false };
  const second = await ask(first.didYouMean, true);
  return { ...second, didYouMean: first.didYouMean, isUnquoted: second.total > 0 };
}
