import type { Actor } from '../../../contracts/roles';
import type { Explanation, Hit, SearchRequest, SearchResult } from '../../../contracts/search';
import { demand } from '../../access/server';
import { answerQuery } from './answer-query';
import type { Ranked } from './fusion';
import { explainTerms } from './keyword/explain';
import type { Plan } from './keyword/plan';
import { rerankMatches } from './reranking/rerank-matches';
import { RERANKED_PAGES } from './reranking/rerank-passages';
import { facetsOf } from './results/facets';
import { presentHits } from './results/hits';
import type { Selection } from './selection';
import { withRightOfWay } from './semantic/right-of-way';

/** Fill in the defaults with `SearchRequest.parse`. */
export function search(actor: Actor, request: SearchRequest): Promise<SearchResult> {
  const { k, page, status, exact } = request;
  if (status !== 'published') demand(actor, 'Content.EditOwn');
  if (exact) demand(actor, 'Content.EditAny');
  return withRightOfWay(actor.tenantId, async (leaveQueue) => {
    const wanted = Math.max(k * page, request.rerank ? RERANKED_PAGES : 0);
    const { selection, ranking: found, words, didYouMean } = await answerQuery(actor, request, wanted);
    if (request.rerank) leaveQueue();
    const ranking = request.rerank ? await rerankMatches(selection, found, words) : found;
    const { matches, census, isComplete, mode, degraded, plan } = ranking;
    const shown = await presentHits(selection, ranking, matches.slice(k * (page - 1), k * page));
    return {
      hits: request.explain ? explained(selection, plan, shown) : shown.map(([, hit]) => hit),
      total: census.total,
      totalIsExact: isComplete,
      facets: facetsOf(selection, census),
      mode,
      didYouMean,
      degraded,
    };
  });
}

function explained(selection: Selection, plan: Plan, shown: [Ranked, Hit][]): Hit[] {
  const terms = explainTerms(
    selection,
    plan,
    shown.flatMap(([{ keyword }]) => keyword ?? []),
  );
  return shown.map(([{ keyword, semantic, relevance }, hit]) => {
    const explain: Explanation = {
      keyword: keyword && {
        score: keyword.score,
        share: keyword.share,
        terms: terms.get(keyword.document) ?? [],
      },
      semantic: semantic && { similarity: semantic.similarity, share: semantic.share },
      ...(typeof relevance === 'number' && { rerank: { relevance } }),
    };
    return { ...hit, explain };
  });
}
