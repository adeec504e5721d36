import type { Provenance } from '../../../../contracts/models';
import type { Actor } from '../../../../contracts/roles';
import { log } from '../../../../platform/log';
import { ProviderError } from '../providers/provider-error';
import { catalogueOf } from '../registry/catalogue';
import { connect } from '../registry/connect';
import { nearestOwner } from '../registry/owner';
import { useLanguageModel, type LanguageModel } from './language-model';

export interface Ways<Result> {
  /** Called when there is a model, before any wait for it. */
  beforeModel?(): Promise<void>;
  withModel(model: LanguageModel): Promise<Result>;
  builtin(): Promise<Result> | Result;
}

/**
 * Makes a result with the actor's language model; or in the built-in way, if there is none or it fails.
 * Aborting `signal` stops the model, and rejects. Never call this inside a transaction.
 */
export async function generate<Result extends object>(
  actor: Actor,
  ways: Ways<Result>,
  signal?: AbortSignal,
): Promise<Result & Provenance> {
  const { inUse } = await catalogueOf(nearestOwner(actor));
  let degraded: string | null = null;
  if (inUse) {
    await ways.beforeModel?.();
    try {
      const result = await useLanguageModel(connect(inUse), signal, (model) => ways.withModel(model));
      return { ...result, provider: inUse.provider, degraded };
    } catch (error) {
      signal?.throwIfAborted();
      if (!(error instanceof ProviderError)) throw error;
      log.warn({ model: inUse.id, cause: error.message }, 'A language model failed');
      degraded = `The language model failed: ${error.message}. This is the built-in result.`;
    }
  }
  return { ...(await ways.builtin()), provider: 'builtin', degraded };
}
