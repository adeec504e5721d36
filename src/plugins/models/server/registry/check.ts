import { z } from 'zod';
import { settings } from '../../../../settings';
import type { ModelCheck } from '../../../../contracts/models';
import { within } from '../generation/attempts';
import { useLanguageModel } from '../generation/language-model';
import type { Connection } from '../providers/provider';
import { ProviderError } from '../providers/provider-error';
import { providers } from '../providers/providers';
import { TRIAL_PROMPT } from '../safety/prompts';
import type { ModelRow } from './catalogue';
import { connect } from './connect';

const LISTING_SECONDS = 10;
const NAMES_SHOWN = 8;

/** Throws if the server cannot be reached, or lists its models without this one. */
async function checkListed(connection: Connection, showNames: boolean): Promise<void> {
  const { provider, model } = connection;
  const seconds = Math.min(LISTING_SECONDS, settings.TECHDOCS_MODEL_TIMEOUT_SECONDS);
  const names = await within(seconds, undefined, (signal) =>
    providers[provider].listModels(connection, signal).catch((error: unknown) => {
      // Not every compatible server lists its models. The trial that follows settles it.
      if (error instanceof ProviderError && error.retryable) throw error;
      return null;
    }),
  );
  // Some OpenAI-compatible servers answer to any name.
  if (provider !== 'ollama' || names === null) return;
  if (
    names.some((name) => [model, `${model}:latest`].some((one) => one.toLowerCase() === name.toLowerCase()))
  )
    return;
  const others = showNames ? ` (it has ${names.slice(0, NAMES_SHOWN).join(', ') || 'none'})` : '';
  throw new ProviderError(`its server lacks it${others}. Run "ollama pull ${model}" there`, false);
}

/** Tries a model as assists use it. `showNames` is for those who run its server. */
export async function checkModel(row: ModelRow, showNames: boolean): Promise<ModelCheck> {
  const started = performance.now();
  try {
    const connection = connect(row);
    await checkListed(connection, showNames);
    const budget = await useLanguageModel(connection, undefined, async (model) => {
      await model.json(TRIAL_PROMPT, z.object({ ready: z.boolean() }));
      return model.budget;
    });
    const seconds = ((performance.now() - started) / 1000).toFixed(1);
    return {
      ok: true,
      message: `"${row.model}" answered in ${seconds} s, and reads prompts of ${budget} tokens.`,
    };
  } catch (error) {
    if (!(error instanceof ProviderError)) throw error;
    return { ok: false, message: `"${row.model}" cannot be used: ${error.message}.` };
  }
}
