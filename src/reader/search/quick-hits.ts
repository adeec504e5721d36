import type { Hit, Suggestion } from '../../contracts/search';
import { hub } from '../core/hub';

export type QuickHit = Suggestion & Partial<Pick<Hit, 'heading' | 'snippet' | 'attachment'>>;

const TITLES = 3;
const SHOWN = 7;

/** What to offer while someone types: titles that begin with their words, then the best matches in the text. */
export async function quickHits(q: string, preferLanguage: string, signal: AbortSignal): Promise<QuickHit[]> {
  const [titles, { hits }] = await Promise.all([
    hub.call('GET /api/search/suggest', { query: { q, k: TITLES, preferLanguage }, signal }),
    hub.call('POST /api/search', { body: { q, k: SHOWN, preferLanguage }, signal }),
  ]);
  const titled = titles.map((title) => ({
    ...title,
    snippet: hits.find(({ id, attachment }) => id === title.id && !attachment)?.snippet,
  }));
  return [...titled, ...hits.filter((hit) => !titles.some(({ id }) => id === hit.id))].slice(0, SHOWN);
}
