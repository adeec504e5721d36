import type { Explanation } from '../../../../contracts/search';
import { db, sql } from '../../../../platform/db';
import { frequencyOf, saturation } from './bm25';
import { titleBonus } from './phrases';
import type { Plan } from './plan';
import type { KeywordMatch } from './rank';

export type TermScores = NonNullable<Explanation['keyword']>['terms'];

/** What each term adds to each document's score. The parts add up to it. */
export async function explainTerms(plan: Plan, matches: KeywordMatch[]): Promise<Map<number, TermScores>> {
  const pairs = new Map(matches.map((match) => [match.document, match.pairs ?? []]));
  const keys = plan.terms.flatMap((term) => term.keys.map((key) => ({ key, term })));
  const rows = await db.rows<{ id: number; length: number; bonus: number; frequencies: number[] | null }>(sql`
    SELECT d.id, d.length, ${titleBonus(plan)} AS bonus, (
      SELECT json_agg(${frequencyOf(sql`given.key`)} ORDER BY place)
      FROM unnest(${keys.map(({ key }) => key)}::bigint[]) WITH ORDINALITY AS given (key, place)
    ) AS frequencies
    FROM search_documents d WHERE d.id = ANY(${[...pairs.keys()]}::int[])`);
  return new Map(
    rows.map(({ id, length, bonus, frequencies }) => {
      const terms = keys.map(({ term: { word, weight } }, place) => {
        const frequency = frequencies?.[place] ?? 0;
        const score = weight * saturation(frequency, length, plan.corpus.averageLength);
        return { term: word, frequency, weight, score };
      });
      for (const { words, weight } of pairs.get(id) ?? []) {
        terms.push({ term: `"${words}"`, frequency: 1, weight, score: weight });
      }
      terms.push({ term: '(whole title)', frequency: 1, weight: bonus, score: bonus });
      return [id, terms.filter(({ score }) => score > 0)];
    }),
  );
}
