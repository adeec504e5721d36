import { Ollama } from 'ollama';
import { z } from 'zod';
import { settings } from '../../../../settings';
import { guardedFetch } from './guarded-fetch';
import type { Connection, Provider } from './provider';

const shown = z.object({ model_info: z.record(z.string(), z.unknown()) });

const NANOSECONDS = 1e9;

/** Left to itself, Ollama unloads a model after five idle minutes. Below zero means never. */
export const keepAlive = (): string => `${settings.TECHDOCS_MODEL_KEEP_MINUTES}m`;

/** The client can abort only a stream that has begun, so each call gets its own `fetch` and signal. */
export function ollamaClient(connection: Connection, signal: AbortSignal): Ollama {
  return new Ollama({ host: connection.host, fetch: guardedFetch(connection, signal) });
}

export const ollama: Provider = {
  async listModels(connection, signal) {
    const { models } = await ollamaClient(connection, signal).list();
    return models.map((model) => model.name);
  },

  async contextLength(connection, signal) {
    const reply = await ollamaClient(connection, signal).show({ model: connection.model });
    const facts = shown.safeParse(reply).data?.model_info ?? {};
    const length = facts[`${String(facts['general.architecture'])}.context_length`];
    return typeof length === 'number' && length > 0 ? length : null;
  },

  async *complete(connection, completion, signal) {
    const parts = await ollamaClient(connection, signal).chat({
      model: connection.model,
      messages: completion.messages,
      format: completion.jsonSchema,
      stream: true,
      keep_alive: keepAlive(),
      // Reasoning would use up the cap on tokens. gpt-oss cannot turn it off, and takes only a level.
      think: connection.model.includes('gpt-oss') ? 'low' : false,
      options: { num_ctx: completion.contextTokens, num_predict: completion.maxTokens, temperature: 0.2 },
    });
    for await (const part of parts) {
      const text = part.message?.content ?? '';
      const readingSeconds = part.prompt_eval_duration / NANOSECONDS || undefined;
      yield part.done
        ? { text, readingSeconds, end: part.done_reason === 'length' ? 'length' : 'stop' }
        : { text };
    }
  },
};
