import { settings } from '../../../../settings';
import { dataPath } from '../../../../platform/data-folder';
import { modelsRoot } from '../conversion/models-root';
import type { Embedder, Lane } from '../embedder';
import { causeOf } from '../providers/provider-error';
import { openBuiltinEmbedder, openMultilingualEmbedder } from './builtin-embedder';
import { knowsOnlyEnglish } from './known-languages';
import { MODEL_NAME, type Precision } from './model-files';
import { openOllamaEmbedder } from './ollama-embedder';

export type EmbedderState =
  | { status: 'ready'; embedder: Embedder; degraded: null }
  | { status: 'loading' | 'failed' | 'off'; embedder: null; degraded: string };

interface Slot {
  state: EmbedderState;
  /** Set until the model has been asked for. */
  start?: () => void;
}

const FIRST_RETRY_MS = 2_000;
const LONGEST_RETRY_MS = 300_000;

let slots: Record<Lane, Slot> | undefined;

function absent(degraded: string): Slot {
  return { state: { status: 'off', embedder: null, degraded } };
}

function loading(name: string, open: () => Promise<Embedder>): Slot {
  const slot: Slot = {
    state: { status: 'loading', embedder: null, degraded: `The ${name} is still loading.` },
    start: () => void load(FIRST_RETRY_MS),
  };
  async function load(retryMs: number): Promise<void> {
    slot.start = undefined;
    try {
      slot.state = { status: 'ready', embedder: await open(), degraded: null };
    } catch (error) {
      slot.state = {
        status: 'failed',
        embedder: null,
        degraded: `The ${name} is not available: ${causeOf(error)}`,
      };
      setTimeout(() => void load(Math.min(retryMs * 2, LONGEST_RETRY_MS)), retryMs).unref();
    }
  }
  return slot;
}

function builtin(precision: Precision): Slot {
  const folder = settings.TECHDOCS_MODEL_DIR ?? dataPath('models', MODEL_NAME);
  return loading('embedding model', () => openBuiltinEmbedder(folder, precision));
}

function served(model: string): Slot {
  return loading('embedding model', () => {
    const { OLLAMA_HOST: host } = settings;
    if (!host) throw new Error(`TECHDOCS_EMBEDDING_MODEL names "${model}", but OLLAMA_HOST is not set`);
    return openOllamaEmbedder({ provider: 'ollama', host, model, apiKey: null });
  });
}

function chooseModels(model: string): Record<Lane, Slot> {
  const both = (slot: Slot): Record<Lane, Slot> => ({ english: slot, multilingual: slot });
  const multilingual = loading('multilingual model', () => openMultilingualEmbedder(modelsRoot()));
  const none = absent('The embedding model knows only English.');
  if (model === 'off') return both(absent('Embedding is turned off on this hub.'));
  if (model === 'builtin') return { english: builtin('q8'), multilingual };
  if (model === 'builtin-fp32') return { english: builtin('fp32'), multilingual };
  if (model === 'builtin-english') return { english: builtin('q8'), multilingual: none };
  if (model === 'builtin-multilingual') return both(multilingual);
  return knowsOnlyEnglish(model) ? { english: served(model), multilingual: none } : both(served(model));
}

function slotOf(lane: Lane): Slot {
  return (slots ??= chooseModels(settings.TECHDOCS_EMBEDDING_MODEL))[lane];
}

/**
 * The lane's embedder, or why there is none now. It never waits: the first call starts the model
 * loading, and a failed load is tried again with back-off.
 */
export function getEmbedder(lane: Lane = 'english'): EmbedderState {
  slotOf(lane).start?.();
  return slotOf(lane).state;
}

/** The same, but it starts nothing. */
export function peekEmbedder(lane: Lane): EmbedderState {
  return slotOf(lane).state;
}
