import { setTimeout as sleep } from 'node:timers/promises';
import { settings } from '../../../../settings';
import { providerErrors } from '../../../../platform/metrics';
import { brokenStream, ProviderError } from '../providers/provider-error';

const FIRST_PAUSE_MS = 250;
/** A try that fails after a longer silence was most likely cut off while the server read its prompt. */
const LONGEST_RETRIED_SILENCE_MS = 20_000;

/** One try. It calls `progress` whenever the server shows that it is alive. */
export type Attempt<Result> = (signal: AbortSignal, progress: () => void) => Promise<Result>;

function tooSlow(seconds: number): ProviderError {
  return new ProviderError(`it timed out after ${seconds} s`, true);
}

/** Runs `call` with a signal that aborts when `outer` does, when time is up, and when the call has ended. */
export async function within<Result>(
  seconds: number,
  outer: AbortSignal | undefined,
  call: Attempt<Result>,
  clockStarts: 'at once' | 'at first progress' = 'at once',
): Promise<Result> {
  outer?.throwIfAborted();
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const progress = (): void => {
    timer = timer?.refresh() ?? setTimeout(() => controller.abort(tooSlow(seconds)), seconds * 1000);
  };
  if (clockStarts === 'at once') progress();
  const follow = (): void => controller.abort(outer?.reason);
  outer?.addEventListener('abort', follow);
  try {
    return await call(controller.signal, progress);
  } catch (error) {
    controller.signal.throwIfAborted();
    throw error instanceof ProviderError ? error : brokenStream(error);
  } finally {
    clearTimeout(timer);
    outer?.removeEventListener('abort', follow);
    // A model goes on writing until its connection closes.
    controller.abort();
  }
}

/**
 * Tries again, with doubling pauses, after a failure that may pass, such as a reply that stalls for half
 * the time-out. Silence before a reply is none: a second try would have to read the prompt all over again.
 */
export async function withRetries<Result>(
  signal: AbortSignal,
  attempt: Attempt<Result>,
  mayRetry: () => boolean = () => true,
): Promise<Result> {
  const { TECHDOCS_MODEL_RETRIES: retries, TECHDOCS_MODEL_TIMEOUT_SECONDS: timeoutSeconds } = settings;
  for (let failures = 0; ; failures++) {
    const started = performance.now();
    let hasBegun = false;
    const watched: Attempt<Result> = (inner, progress) =>
      attempt(inner, () => {
        hasBegun = true;
        progress();
      });
    try {
      return await within(timeoutSeconds / 2, signal, watched, 'at first progress');
    } catch (error) {
      if (error instanceof ProviderError) providerErrors.inc({ kind: 'generation' });
      const passing = error instanceof ProviderError && error.retryable;
      const wasReading = !hasBegun && performance.now() - started > LONGEST_RETRIED_SILENCE_MS;
      if (!passing || wasReading || failures >= retries || !mayRetry()) throw error;
    }
    await sleep(FIRST_PAUSE_MS * 2 ** failures * (1 + Math.random() / 2), undefined, { signal });
  }
}
