import { z } from 'zod';
import { settings } from '../../../../settings';
import type { Completion, Connection, Message } from '../providers/provider';
import { ProviderError } from '../providers/provider-error';
import { providers } from '../providers/providers';
import { withRetries, within } from './attempts';
import { readingPace } from './pace';
import { parseReply, readReply, type Listener } from './read-reply';
import { Slots } from '../../../../platform/slots';
import { timed } from './timed';

export interface LanguageModel {
  /** The tokens that a prompt may take: it leaves room for the reply, and is read well within the time-out. */
  readonly budget: number;
  /** The tokens that it reads while someone waits for an answer. */
  readonly quickBudget: number;
  /** Once `isEnough` has heard any of the reply, a failure is not retried. */
  text(messages: Message[], isEnough: Listener): Promise<string>;
  json<Value>(messages: Message[], schema: z.ZodType<Value>): Promise<Value>;
}

export interface ChatModel extends Connection {
  contextTokens: number;
}

/** In tokens a second, until a model has shown its own. A small model on a laptop's CPU reads about so fast. */
const ASSUMED_PACE = 150;
/** However slow a model is, it needs this much to work on. */
const LEAST_BUDGET = 768;
const READING_SHARE = 1 / 3;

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

  const pace = readingPace(chatModel);
  const inTime = (pace ?? Infinity) * settings.TECHDOCS_MODEL_TIMEOUT_SECONDS * READING_SHARE;

  function read(
    request: Pick<Completion, 'messages' | 'jsonSchema'>,
    attempt: AbortSignal,
    progress: () => void,
    isEnough: Listener = () => false,
  ): Promise<string> {
    const pieces = provider.complete(chatModel, { ...request, contextTokens, maxTokens }, attempt);
    let hasBegun = false;
    return readReply(timed(chatModel, request.messages, pieces), maxTokens, (soFar) => {
      hasBegun ||= soFar !== '';
      if (hasBegun) progress();
      return isEnough(soFar);
    });
  }

  return {
    budget: Math.min(contextTokens - maxTokens, Math.max(LEAST_BUDGET, Math.floor(inTime))),
    quickBudget: Math.floor((pace ?? ASSUMED_PACE) * settings.TECHDOCS_MODEL_READING_SECONDS),
    text(messages, isEnough) {
      let heard = false;
      return withRetries(
        signal,
        (attempt, progress) =>
          read({ messages }, attempt, progress, (soFar) => {
            heard ||= soFar !== '';
            return isEnough(soFar);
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
