import type { z } from 'zod';
import type { Piece } from '../providers/provider';
import { brokenStream, ProviderError } from '../providers/provider-error';
import { withoutReasoning } from '../safety/reasoning';
import { MOST_CHARACTERS_PER_TOKEN } from '../tokens';

/** A model that is held to a JSON schema can fall into writing spaces for ever. */
const LONGEST_BLANK = 300;

/** Hears the whole reply so far, and says whether it has heard enough. */
export type Listener = (soFar: string) => boolean;

/** The reply without its reasoning: whole, or as far as `isEnough` wanted it. */
export async function readReply(
  pieces: AsyncIterable<Piece>,
  maxTokens: number,
  isEnough: Listener,
): Promise<string> {
  let reply = '';
  for await (const { text, end } of pieces) {
    reply += text.replaceAll('\0', '');
    if (reply.length - reply.trimEnd().length > LONGEST_BLANK) {
      throw new ProviderError('its reply ran into endless white space', false);
    }
    if (end === 'length' || reply.length > maxTokens * MOST_CHARACTERS_PER_TOKEN) {
      throw new ProviderError(`its reply passed the cap of ${maxTokens} tokens`, false);
    }
    const visible = withoutReasoning(reply);
    if (!isEnough(visible) && !end) continue;
    if (visible === '') throw new ProviderError('its reply was empty', true);
    return visible.trimEnd();
  }
  throw brokenStream();
}

/** Servers that ignore the schema let a model wrap its JSON in a code fence or a sentence. */
export function parseReply<Value>(reply: string, schema: z.ZodType<Value>): Value {
  try {
    return schema.parse(JSON.parse(reply.slice(reply.indexOf('{'), reply.lastIndexOf('}') + 1)));
  } catch {
    throw new ProviderError('its reply was not the JSON that was asked for', true);
  }
}
