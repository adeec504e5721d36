import type { Explanation } from '../../../../contracts/search';
import { db, sql } from '../../../../platform/db';
import { frequencyOf, saturation } from './bm25';
import { titleBonus } from './phrases';
import type { Plan } from './plan';
import type { KeywordMatch } from './rank';
import { makesUp, type Term } from './terms';

export type TermScores = NonNullable<Explanation['keyword']>['terms'];

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** What each term adds to each document's score. The parts add up to it. */
export async function explainTerms(plan: Plan, matches: KeywordMatch[]): Promise<Map<number, TermScores>> {
  const pairs = new Map(matches.map((match) => [match.document, match.pairs ?? []]));
  const counted = new Set(plan.terms.flatMap((term) => [term, ...(term.standsFor ?? [])]));
  const keys = [...counted].flatMap((term) => term.keys.map((key) => ({ key, term })));
  const rows = await db.rows<{ id: number; length: number; bonus: number; frequencies: number[] | null }>(sql`
    SELECT d.id, d.length, ${titleBonus(plan)} AS bonus, (
      SELECT json_agg(${frequencyOf(sql`given.key`)} ORDER BY place)
      FROM unnest(${keys.map(({ key }) => key)}::bigint[]) WITH ORDINALITY AS given (key, place)
    ) AS frequencies
    FROM search_documents d WHERE d.id = ANY(${[...pairs.keys()]}::int[])`);
  return new Map(
    rows.map(({ id, length, bonus, frequencies }) => {
      const earned = (term: Term): { frequency: number; score: number } => {
        const counts = keys.flatMap((key, place) => (key.term === term ? (frequencies?.[place] ?? 0) : []));
        counts.push(term.postings?.get(id) ?? 0);
        return {
          frequency: sum(counts),
          score:
            term.weight * sum(counts.map((count) => saturation(count, length, plan.corpus.averageLength))),
        };
      };
      const terms = plan.terms.map((term) => {
        const { frequency, score } = earned(term);
        const typed = makesUp(term) ? sum((term.standsFor ?? []).map((one) => earned(one).score)) : 0;
        return { term: term.word, frequency, weight: term.weight, score: score - typed };
      });
      for (const { words, weight } of pairs.get(id) ?? []) {
        terms.push({ term: `"${words}"`, frequency: 1, weight, score: weight });
      }
      terms.push({ term: '(whole title)', frequency: 1, weight: bonus, score: bonus });
      return [id, terms.filter(({ score }) => score > 0)];
    }),
  );
}
