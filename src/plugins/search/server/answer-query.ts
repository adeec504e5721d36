import type { Actor } from '../../../contracts/roles';
import type { SearchRequest } from '../../../contracts/search';
import { withoutQuotes } from './keyword/parse-query';
import { browse } from './operators/browse';
import { narrowingOf } from './operators/conditions';
import { readOperators } from './operators/read-operators';
import { rank, type Ranking } from './rank';
import { select, type Selection } from './selection';

interface Answer {
  selection: Selection;
  ranking: Ranking;
  /** The query without its filters. */
  words: string;
  didYouMean: string | null;
}

/** Ranks a request's query, with its operators if it asks for them, and finds what to offer in its place. */
export async function answerQuery(actor: Actor, request: SearchRequest, wanted: number): Promise<Answer> {
  const { operators, rest } = request.operators
    ? readOperators(request.q)
    : { operators: [], rest: request.q };
  let selection = await select(actor, request);
  if (operators.length > 0) selection = await select(actor, request, await narrowingOf(selection, operators));

  // A title's words are ranked by and marked too. In quotation marks, they are never mended.
  const titled = operators.filter(({ field, isNegated }) => field === 'title' && !isNegated);
  const lead = titled.map(({ value }) => `"${value.replace(/["“”„«»]/g, ' ')}" `).join('');
  const rankBy = (text: string): Promise<Ranking> => rank(selection, lead + text, { ...request, wanted });
  const retyped = (text: string): string => [...operators.map(({ source }) => source), text].join(' ');
  const mended = ({ plan }: Ranking): string | undefined => plan.didYouMean?.slice(lead.length);

  const ranking = await rankBy(rest);
  if (lead + rest === '' && operators.some(({ isNegated }) => !isNegated))
    return {
      selection,
      ranking: { ...ranking, ...(await browse(selection, wanted)) },
      words: '',
      didYouMean: null,
    };

  let offer = mended(ranking);
  if (ranking.matches.length === 0 && ranking.plan.phrases.length > titled.length) {
    const loose = await rankBy(withoutQuotes(rest));
    if (loose.matches.length > 0) offer = mended(loose) ?? withoutQuotes(rest).trim();
  }
  return { selection, ranking, words: lead + rest, didYouMean: offer === undefined ? null : retyped(offer) };
}
