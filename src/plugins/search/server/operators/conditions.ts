import { LIMITS } from '../../../../contracts/limits';
import { sql, type Sql } from '../../../../platform/db';
import { invalid } from '../../../../platform/problem';
import type { Narrowing } from '../criteria';
import { GAP } from '../indexing/analyse';
import { parseQuery } from '../keyword/parse-query';
import { holdingPhrases, isOneTerm, withWordsOf } from '../keyword/phrases';
import { planPhrase } from '../keyword/plan';
import { stemmersFor } from '../keyword/stems';
import type { Selection } from '../selection';
import type { Operator } from './read-operators';

/** The selected items `i` that hold the operator's words. */
async function holding(
  selection: Selection,
  { field, value, source }: Operator,
  budget: { pages: number },
): Promise<Sql> {
  const { pages, corpus } = selection;
  const { sequence } = parseQuery(value);
  const phrase = planPhrase(sequence, [...(await stemmersFor(corpus, sequence)).values()]);
  const worded = withWordsOf(selection, [phrase]);
  const isRead = field === 'title' || !isOneTerm(phrase);
  if (isRead && (budget.pages -= worded.length) < 0)
    throw invalid('q', `Too many pages hold the words of ${source}. Use rarer words, or choose a collection`);
  const documents = isRead
    ? await holdingPhrases(selection, worded, [phrase], field === 'title' ? GAP : undefined)
    : worded;
  return sql`i.id = ANY(${pages.slotsOf(documents).map((slot) => pages.candidate(slot).item)}::int[])`;
}

/** What the operators ask of an item. As filters, they hold in every mode, and for totals and facets. */
export async function narrowingOf(selection: Selection, operators: Operator[]): Promise<Narrowing> {
  if (operators.length > LIMITS.searchOperators)
    throw invalid('q', `A query may have ${LIMITS.searchOperators} operators at most`);
  const narrowing: Narrowing = { tags: [], withoutTags: [], among: [], except: [], ownTextOnly: false };
  const budget: { pages: number } = { pages: LIMITS.operatorPages };
  for (const operator of operators) {
    const { field, value, isNegated } = operator;
    if (field === 'tag') narrowing[isNegated ? 'withoutTags' : 'tags'].push(value);
    else narrowing[isNegated ? 'except' : 'among'].push(await holding(selection, operator, budget));
  }
  return narrowing;
}
