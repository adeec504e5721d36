import { rarity } from './bm25';
import { idealScore, type Plan } from './plan';

/** With this many pages, a word's rarity is half trusted. */
const HALF_TRUSTED = 100;

/**
 * The share of a query that the matched terms make up. Rare words count for more, but not in a hub of
 * a few pages: there "long" is as rare as any name, and its absence would sink "how long are backups kept".
 */
export function questionCoverage(plan: Plan, matched: { term: number }[]): number {
  const { corpus, terms, unknownWeight } = plan;
  const found = matched.flatMap(({ term }) => terms[term]?.standsFor ?? terms[term] ?? []);
  const held = new Set(found.map((term) => terms.indexOf(term)));
  const shareOf = (weights: number[], whole: number): number =>
    weights.reduce((sum, weight, term) => sum + (held.has(term) ? weight : 0), 0) / (whole || 1);
  const even = terms.map(({ weight, share, standsFor }) =>
    standsFor ? 0 : weight / rarity(share * corpus.documents, corpus),
  );
  const evenWhole = even.reduce((sum, weight) => sum + weight, unknownWeight / rarity(0, corpus));
  const trust = corpus.documents / (corpus.documents + HALF_TRUSTED);
  const weights = terms.map(({ weight }) => weight);
  return trust * shareOf(weights, idealScore(plan)) + (1 - trust) * shareOf(even, evenWhole);
}
