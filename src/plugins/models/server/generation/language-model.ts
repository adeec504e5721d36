import { z } from 'zod';
import { settings } from '../../../../settings';
import type { Completion, Connection, Message } from '../providers/provider';
import { ProviderError } from '../providers/provider-error';
import { providers } from '../providers/providers';
import { withRetries, within } from './attempts';
import { parseReply, readReply } from './read-reply';
import { Slots } from './slots';

export interface LanguageModel {
  /** The tokens that a prompt may take, with room left for the reply. */
  readonly budget: number;
  /** `onText` hears the whole reply so far. Once it has heard any, a failure is not retried. */
  text(messages: Message[], onText?: (soFar: string) => void): Promise<string>;
  json<Value>(messages: Message[], schema: z.ZodType<Value>): Promise<Value>;
}

export interface ChatModel extends Connection {
  contextTokens: number;
}

/** Each server has its own slots, so that one tenant's slow server holds up no other's. */
const slotsByServer = new Map<string, Slots>();

function slotsOf({ host }: Connection): Slots {
  const { origin } = new URL(host);
  const slots = slotsByServer.get(origin) ?? new Slots(settings.TECHDOCS_MODEL_CONCURRENCY);
  slotsByServer.set(origin, slots);
  return slots;
}

async function open(chatModel: ChatModel, signal: AbortSignal): Promise<LanguageModel> {
  const provider = providers[chatModel.provider];
  // Ollama lowers `num_ctx` to the model's own length, and then cuts the prompt, both without a word.
  const length = await withRetries(signal, (attempt) =>
    provider.contextLength(chatModel, attempt).catch((error: unknown) => {
      // A proxy may pass only the chat route. If the model is really missing, that route says so.
      if (error instanceof ProviderError && error.retryable) throw error;
      return null;
    }),
  );
  const contextTokens = Math.min(chatModel.contextTokens, length ?? Infinity);
  const maxTokens = Math.min(settings.TECHDOCS_MODEL_MAX_TOKENS, Math.floor(contextTokens / 4));

  const read = (
    request: Pick<Completion, 'messages' | 'jsonSchema'>,
    attempt: AbortSignal,
    onText: (soFar: string) => void,
  ): Promise<string> =>
    readReply(
      provider.complete(chatModel, { ...request, contextTokens, maxTokens }, attempt),
      maxTokens,
      onText,
    );

  return {
    budget: contextTokens - maxTokens,
    text(messages, onText) {
      let heard = false;
      return withRetries(
        signal,
        (attempt, progress) =>
          read({ messages }, attempt, (soFar) => {
            progress();
            heard ||= onText !== undefined && soFar !== '';
            onText?.(soFar);
          }),
        () => !heard,
      );
    },
    json(messages, schema) {
      const jsonSchema = z.toJSONSchema(schema, { io: 'input' });
      return withRetries(signal, async (attempt, progress) =>
        parseReply(await read({ messages, jsonSchema }, attempt, progress), schema),
      );
    },
  };
}

/** Lends `use` the model, in one of its server's slots and within the time-out, waiting included. */
export function useLanguageModel<Result>(
  chatModel: ChatModel,
  signal: AbortSignal | undefined,
  use: (model: LanguageModel) => Promise<Result>,
): Promise<Result> {
  return within(settings.TECHDOCS_MODEL_TIMEOUT_SECONDS, signal, (deadline) =>
    slotsOf(chatModel).run(deadline, async () => use(await open(chatModel, deadline))),
  );
}
