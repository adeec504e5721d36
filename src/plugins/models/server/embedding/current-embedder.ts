import { settings } from '../../../../settings';
import { dataPath } from '../../../../platform/data-folder';
import type { Embedder } from '../embedder';
import { causeOf } from '../providers/provider-error';
import { openBuiltinEmbedder } from './builtin-embedder';
import { MODEL_NAME, type Precision } from './model-files';
import { openOllamaEmbedder } from './ollama-embedder';

export type EmbedderState =
  | { status: 'ready'; embedder: Embedder; degraded: null }
  | { status: 'loading' | 'failed' | 'off'; embedder: null; degraded: string };

const BUILTIN_MODELS = new Map<string, Precision>([
  ['builtin', 'q8'],
  ['builtin-fp32', 'fp32'],
]);
const FIRST_RETRY_MS = 2_000;
const LONGEST_RETRY_MS = 300_000;

let state: EmbedderState = {
  status: 'loading',
  embedder: null,
  degraded: 'The embedding model is still loading.',
};
let started = false;

function open(): Promise<Embedder> {
  const { TECHDOCS_EMBEDDING_MODEL: model, TECHDOCS_MODEL_DIR: modelDir, OLLAMA_HOST: ollamaHost } = settings;
  const precision = BUILTIN_MODELS.get(model);
  if (precision) return openBuiltinEmbedder(modelDir ?? dataPath('models', MODEL_NAME), precision);
  if (!ollamaHost) throw new Error(`TECHDOCS_EMBEDDING_MODEL names "${model}", but OLLAMA_HOST is not set`);
  return openOllamaEmbedder({ provider: 'ollama', host: ollamaHost, model, apiKey: null });
}

async function load(retryMs: number): Promise<void> {
  if (settings.TECHDOCS_EMBEDDING_MODEL === 'off') {
    state = { status: 'off', embedder: null, degraded: 'Embedding is turned off on this hub.' };
    return;
  }
  try {
    state = { status: 'ready', embedder: await open(), degraded: null };
  } catch (error) {
    const degraded = `The embedding model is not available: ${causeOf(error)}`;
    state = { status: 'failed', embedder: null, degraded };
    setTimeout(() => void load(Math.min(retryMs * 2, LONGEST_RETRY_MS)), retryMs).unref();
  }
}

/**
 * The installation's embedder, or why there is none now. It never waits: the first call starts the
 * model loading, and a failed load is tried again with back-off.
 */
export function getEmbedder(): EmbedderState {
  if (!started) void load(FIRST_RETRY_MS);
  started = true;
  return state;
}
