import type { Ranked } from '../fusion';
import type { Ranking } from '../rank';
import { passagesOf } from '../retrieve';
import type { Selection } from '../selection';
import { RERANKED_PAGES, rerankPassages } from './rerank-passages';

/** The ranking with its first pages in the cross-encoder's order. They trade scores too, so that scores still fall. */
export async function rerankMatches(selection: Selection, ranking: Ranking, query: string): Promise<Ranking> {
  const head = ranking.matches.slice(0, RERANKED_PAGES);
  if (head.length < 2) return ranking;
  const { passages, degraded } = await rerankPassages(
    { text: query, language: ranking.asked },
    await passagesOf(selection, ranking, head, { keepWeak: true }),
  );
  if (degraded) return { ...ranking, degraded: [ranking.degraded, degraded].filter(Boolean).join(' ') };

  const placed = head.map((match) => {
    const place = passages.findIndex(({ item }) => item === match.item);
    return { match, place, relevance: passages[place]?.relevance ?? null };
  });
  // A page with no text, such as one that was found by its title, stays where it is.
  const movers = placed.filter(({ place }) => place >= 0).sort((a, b) => a.place - b.place);
  const reordered = placed.map((slot): Ranked => {
    const { match, relevance } = (slot.place >= 0 ? movers.shift() : undefined) ?? slot;
    return { ...match, score: slot.match.score, relevance };
  });
  return { ...ranking, matches: [...reordered, ...ranking.matches.slice(RERANKED_PAGES)] };
}
