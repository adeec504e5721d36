import type { Explanation } from '../../../../contracts/search';
import { frequencyIn, slotIn } from '../memory/entry';
import type { Selection } from '../selection';
import { saturation } from './bm25';
import type { Plan } from './plan';
import type { KeywordMatch } from './rank';
import { named, titleBonus } from './score';
import { makesUp, type Term } from './terms';

export type TermScores = NonNullable<Explanation['keyword']>['terms'];

/** What each term adds to each document's score. The parts add up to it. */
export function explainTerms(
  { pages }: Selection,
  plan: Plan,
  matches: KeywordMatch[],
): Map<number, TermScores> {
  const { catalogue, postings } = pages.index;
  const slots = new Set(pages.slotsOf(matches.map(({ document }) => document)));
  const entriesOf = ({ keys }: Term): number[] =>
    keys
      .flatMap((key) => postings.of(key))
      .flatMap((list) => [...list.filter((entry) => slots.has(slotIn(entry)))]);
  const entries = new Map(
    plan.terms.flatMap((term) => [term, ...(term.standsFor ?? [])]).map((term) => [term, entriesOf(term)]),
  );
  const titled = named(pages.index, plan);

  return new Map(
    matches.map(({ document, pairs = [] }) => {
      const slot = catalogue.slotOfDocument.get(document) ?? -1;
      const length = (catalogue.lengths[slot] ?? 0) / plan.corpus.averageLength;
      const countsOf = (term: Term): number[] => [
        ...(entries.get(term) ?? []).filter((entry) => slotIn(entry) === slot).map(frequencyIn),
        term.postings?.get(document) ?? 0,
      ];
      const earned = (terms: Term[]): number =>
        sum(terms.flatMap((term) => countsOf(term).map((count) => term.weight * saturation(count, length))));
      const terms = plan.terms.map((term) => ({
        term: term.word,
        frequency: sum(countsOf(term)),
        weight: term.weight,
        score: earned([term]) - (makesUp(term) ? earned(term.standsFor ?? []) : 0),
      }));
      for (const { words, weight } of pairs)
        terms.push({ term: `"${words}"`, frequency: 1, weight, score: weight });
      const bonus = titled.includes(slot) ? titleBonus(plan) : 0;
      terms.push({ term: '(whole title)', frequency: 1, weight: bonus, score: bonus });
      return [document, terms.filter(({ score }) => score > 0)];
    }),
  );
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
