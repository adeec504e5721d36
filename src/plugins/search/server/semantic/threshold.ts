import type { Actor } from '../../../../contracts/roles';
import { effectiveSettings } from '../../../access/server';
import type { Embedder } from '../../../models/server';
import type { Query } from '../keyword/parse-query';
import { idealScore, type Plan } from '../keyword/plan';

/** A model has a token for each word that it knows well, and spells out the others. */
const TOKENS_PER_STRANGE_WORD = 2;
/** Random letters come this much nearer to a hub's ids and tables than unrelated words do to its prose. */
const GIBBERISH_MARGIN = 0.2;

/** Whether most of the query is known neither to the hub's pages nor to the model. */
async function isGibberish({ sequence }: Query, plan: Plan, embedder: Embedder): Promise<boolean> {
  if (plan.unknownWeight <= idealScore(plan) / 2) return false;
  const [tokens = 0, overhead = 0] = await embedder.countTokens([sequence.join(' '), ''], 'query');
  return tokens - overhead >= TOKENS_PER_STRANGE_WORD * sequence.length;
}

/** How similar a passage must be to this query to count as a match. With no `embedder`, it is known to be words. */
export async function thresholdFor(
  actor: Actor,
  query: Query,
  plan: Plan,
  embedder: Embedder | null,
): Promise<number> {
  const { minSimilarity } = await effectiveSettings(actor);
  return minSimilarity > 0 && embedder && (await isGibberish(query, plan, embedder))
    ? minSimilarity + GIBBERISH_MARGIN
    : minSimilarity;
}
