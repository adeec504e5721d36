import { z } from 'zod';
import type { Connection } from './provider';
import { causeOf, ProviderError, statusError } from './provider-error';

const MAX_REPLY_BYTES = 32 * 1024 * 1024;

/** Ollama sends the first form, and OpenAI the second. */
const errorBody = z.object({ error: z.union([z.string(), z.object({ message: z.string() })]) });

export function errorIn(body: unknown): string | undefined {
  const error = errorBody.safeParse(body).data?.error;
  return typeof error === 'object' ? error.message : error;
}

function capped(response: Response): Response {
  let bytes = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      bytes += chunk.length;
      if (bytes > MAX_REPLY_BYTES) throw new ProviderError('the reply was too large', false);
      controller.enqueue(chunk);
    },
  });
  return new Response(response.body?.pipeThrough(counter), response);
}

/**
 * A `fetch` for one call to a model's server. It follows no redirect, since that could lead off the
 * operator's list of hosts, and it turns every refusal into a `ProviderError`.
 */
export function guardedFetch(connection: Connection, signal: AbortSignal): typeof fetch {
  return async (url, init) => {
    const headers = new Headers(init?.headers);
    // The client adds the operator's OLLAMA_API_KEY by itself, whoever's model this is.
    headers.delete('authorization');
    if (connection.apiKey) headers.set('authorization', `Bearer ${connection.apiKey}`);
    const response = await fetch(url, { ...init, headers, signal, redirect: 'manual' }).then(
      capped,
      (error: Error) => {
        const code = (error.cause as NodeJS.ErrnoException | undefined)?.code;
        throw new ProviderError(`its server could not be reached (${code ?? causeOf(error)})`, true);
      },
    );
    if (response.ok) return response;
    const detail = errorIn(await response.json().catch(() => null)) ?? '';
    const shown = connection.apiKey ? detail.replaceAll(connection.apiKey, '[redacted]') : detail;
    throw statusError(response.status, shown, connection.model);
  };
}
