import { EventSourceParserStream } from 'eventsource-parser/stream';
import { z } from 'zod';
import { errorIn, guardedFetch } from './guarded-fetch';
import type { Completion, Connection, Provider } from './provider';
import { brokenStream } from './provider-error';

const modelList = z.object({ data: z.array(z.object({ id: z.string() })) });

const chunk = z.object({
  choices: z.array(
    z.object({
      delta: z.object({ content: z.string().nullish() }).nullish(),
      finish_reason: z.string().nullish(),
    }),
  ),
});

/** What llama.cpp's server adds to the standard. */
const timings = z.object({ timings: z.object({ prompt_ms: z.number() }) });
const windows = z.object({
  data: z.array(z.object({ id: z.string(), meta: z.object({ n_ctx: z.int().positive() }) })),
});

function addressOf(connection: Connection, path: string): string {
  const base = new URL(connection.host);
  return `${base.origin}${base.pathname.replace(/\/+$/, '') || '/v1'}/${path}`;
}

function bodyOf(connection: Connection, { messages, jsonSchema, maxTokens }: Completion): object {
  // OpenAI's newer models refuse `max_tokens`, the only name that some compatible servers know.
  const isOpenAi = new URL(connection.host).hostname === 'api.openai.com';
  return {
    model: connection.model,
    messages,
    stream: true,
    ...(isOpenAi ? { max_completion_tokens: maxTokens } : { max_tokens: maxTokens, temperature: 0.2 }),
    response_format: jsonSchema && {
      type: 'json_schema',
      json_schema: { name: 'reply', schema: jsonSchema },
    },
  };
}

export const openai: Provider = {
  async listModels(connection, signal) {
    const response = await guardedFetch(connection, signal)(addressOf(connection, 'models'));
    return modelList.parse(await response.json()).data.map((model) => model.id);
  },

  async contextLength(connection, signal) {
    const listed: unknown = await guardedFetch(
      connection,
      signal,
    )(addressOf(connection, 'models'))
      .then((response) => response.json())
      .catch(() => null);
    const models = windows.safeParse(listed).data?.data ?? [];
    // With one model loaded, llama.cpp answers to any name.
    const model = models.length === 1 ? models[0] : models.find(({ id }) => id === connection.model);
    return model?.meta.n_ctx ?? null;
  },

  async *complete(connection, completion, signal) {
    const response = await guardedFetch(connection, signal)(addressOf(connection, 'chat/completions'), {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(bodyOf(connection, completion)),
    });
    if (!response.body) return;
    const events = response.body
      .pipeThrough(new TextDecoderStream())
      .pipeThrough(new EventSourceParserStream())
      .getReader();
    for (let event = await events.read(); !event.done; event = await events.read()) {
      const { data } = event.value;
      if (data === '[DONE]') {
        yield { text: '', end: 'stop' };
        return;
      }
      const body: unknown = JSON.parse(data);
      const error = errorIn(body);
      if (error !== undefined) throw brokenStream(error);
      const choice = chunk.safeParse(body).data?.choices[0];
      const text = choice?.delta?.content ?? '';
      const reason = choice?.finish_reason;
      const readingSeconds = (timings.safeParse(body).data?.timings.prompt_ms ?? 0) / 1000 || undefined;
      yield reason ? { text, readingSeconds, end: reason === 'length' ? 'length' : 'stop' } : { text };
    }
  },
};
