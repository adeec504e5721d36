import { settings } from '../../../../settings';
import { providerErrors } from '../../../../platform/metrics';
import type { Embedder, EmbeddingPriority } from '../embedder';
import { within } from '../generation/attempts';
import { keepAlive, ollama, ollamaClient } from '../providers/ollama';
import type { Connection } from '../providers/provider';
import { causeOf } from '../providers/provider-error';
import { redact } from '../safety/redact';
import { estimateTokens } from '../tokens';
import { isEnglish, knowsOnlyEnglish } from './known-languages';
import { toUnitLength } from './unit-length';

/** A longer passage blurs its vector and makes a poor citation, whatever the model could read. */
const MAX_PASSAGE_TOKENS = 512;
/** A search falls back to keywords after this long. */
const QUERY_SECONDS = 5;
/** Ollama answers in order, so a query waits for at most this many passages. */
const PASSAGES_PER_CALL = 8;
/** For the end marks and a prefix. */
const EXTRA_TOKENS = 16;

/** Some models are trained to be told what a text is for, and Ollama does not tell them. */
function prefixFor(model: string, priority: EmbeddingPriority): string {
  if (model.includes('nomic-embed-text'))
    return priority === 'query' ? 'search_query: ' : 'search_document: ';
  if (model.includes('mxbai-embed-large') && priority === 'query') {
    return 'Represent this sentence for searching relevant passages: ';
  }
  return '';
}

async function request(
  connection: Connection,
  texts: string[],
  priority: EmbeddingPriority,
): Promise<Float32Array[]> {
  const { model } = connection;
  const input = texts.map((text) => prefixFor(model, priority) + redact(text));
  const seconds = Math.min(
    settings.TECHDOCS_MODEL_TIMEOUT_SECONDS,
    priority === 'query' ? QUERY_SECONDS : Infinity,
  );
  const { embeddings } = await within(seconds, undefined, (signal) =>
    ollamaClient(connection, signal).embed({ model, input, truncate: true, keep_alive: keepAlive() }),
  ).catch((error: unknown) => {
    providerErrors.inc({ kind: 'embedding' });
    throw error;
  });
  if (embeddings?.length !== texts.length) throw new Error('it did not return a vector for each text');
  return embeddings.map((values) => toUnitLength(Float32Array.from(values)));
}

export async function openOllamaEmbedder(connection: Connection): Promise<Embedder> {
  const [probe] = await request(connection, ['ready'], 'passage');
  const dimensions = probe?.length ?? 0;
  const length = await within(settings.TECHDOCS_MODEL_TIMEOUT_SECONDS, undefined, (signal) =>
    ollama.contextLength(connection, signal),
  ).catch(() => null);

  async function embed(texts: string[], priority: EmbeddingPriority): Promise<Float32Array[]> {
    const vectors: Float32Array[] = [];
    for (let start = 0; start < texts.length; start += PASSAGES_PER_CALL) {
      vectors.push(...(await request(connection, texts.slice(start, start + PASSAGES_PER_CALL), priority)));
    }
    if (vectors.some((vector) => vector.length !== dimensions)) {
      throw new Error(`its vectors no longer have ${dimensions} dimensions; restart the hub`);
    }
    return vectors;
  }

  return {
    model: `ollama:${connection.model.replace(/:latest$/, '')}`,
    dimensions,
    parallel: 1,
    knows: (language) => isEnglish(language) || !knowsOnlyEnglish(connection.model),
    maxTokens: Math.min(length ?? Infinity, MAX_PASSAGE_TOKENS),
    countTokens: (texts) => Promise.resolve(texts.map((text) => estimateTokens(text) + EXTRA_TOKENS)),
    embed: (texts, priority) =>
      embed(texts, priority).catch((error: unknown) => {
        throw new Error(`Ollama could not embed: ${causeOf(error)}`, { cause: error });
      }),
  };
}
