import { errorMessage } from '../../../../platform/operator-error';
import { getEmbedder } from '../../../models/server';
import { adoptModel } from './models';
import type { Meaning } from './nearest';

export type Understanding = { meaning: Meaning; degraded: null } | { meaning: null; degraded: string };

/** After a failure, searches go by keyword for this long, rather than each wait for a model that is down. */
const REST_MS = 3_000;

let failure = { until: 0, degraded: '' };

/** The query's vector, or why there is none. It never throws. */
export async function meaningOf(text: string): Promise<Understanding> {
  const { embedder, degraded } = getEmbedder();
  if (!embedder) return { meaning: null, degraded };
  if (Date.now() < failure.until) return { meaning: null, degraded: failure.degraded };
  try {
    const [[vector], model] = await Promise.all([embedder.embed([text], 'query'), adoptModel(embedder)]);
    if (!vector) throw new Error('it returned no vector');
    return { meaning: { model, vector }, degraded: null };
  } catch (error) {
    failure = { until: Date.now() + REST_MS, degraded: `The embedding model failed: ${errorMessage(error)}` };
    return { meaning: null, degraded: failure.degraded };
  }
}
