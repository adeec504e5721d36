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

  contextLength: () => Promise.resolve(null),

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
      yield reason ? { text, end: reason === 'length' ? 'length' : 'stop' } : { text };
    }
  },
};
