import type { Hit, Suggestion } from '../../contracts/search';
import { hub } from '../core/hub';
import { runSearch } from './run-search';

export type QuickHit = Suggestion & Partial<Pick<Hit, 'heading' | 'snippet' | 'attachment'>>;

const TITLES = 3;
const SHOWN = 7;
const OPERATOR = /(?:^|\s)(?:-?(?:title|tag):\S|-["“„«])/i;

/** What to offer while someone types: titles that begin with their words, then the best matches in the text. */
export async function quickHits(q: string, preferLanguage: string, signal: AbortSignal): Promise<QuickHit[]> {
  const [titles, { hits }] = await Promise.all([
    hub.call('GET /api/search/suggest', { query: { q, k: TITLES, preferLanguage }, signal }),
    runSearch({ q, k: SHOWN, preferLanguage, uncounted: true }, signal),
  ]);
  // Titles are completed from the text as it stands, so they would not obey an operator.
  const offered = OPERATOR.test(q) ? [] : titles;
  const titled = offered.map((title) => ({
    ...title,
    snippet: hits.find(({ id, attachment }) => id === title.id && !attachment)?.snippet,
  }));
  return [...titled, ...hits.filter((hit) => !offered.some(({ id }) => id === hit.id))].slice(0, SHOWN);
}
