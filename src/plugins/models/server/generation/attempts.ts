import { setTimeout as sleep } from 'node:timers/promises';
import { settings } from '../../../../settings';
import { providerErrors } from '../../../../platform/metrics';
import { brokenStream, ProviderError } from '../providers/provider-error';

const FIRST_PAUSE_MS = 250;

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
): Promise<Result> {
  outer?.throwIfAborted();
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(tooSlow(seconds)), seconds * 1000);
  const follow = (): void => controller.abort(outer?.reason);
  outer?.addEventListener('abort', follow);
  try {
    return await call(controller.signal, () => timer.refresh());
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

/** Tries again, with doubling pauses, after a failure that may pass. Silence for half the time-out is one. */
export async function withRetries<Result>(
  signal: AbortSignal,
  attempt: Attempt<Result>,
  mayRetry: () => boolean = () => true,
): Promise<Result> {
  const { TECHDOCS_MODEL_RETRIES: retries, TECHDOCS_MODEL_TIMEOUT_SECONDS: timeoutSeconds } = settings;
  for (let failures = 0; ; failures++) {
    try {
      return await within(timeoutSeconds / 2, signal, attempt);
    } catch (error) {
      if (error instanceof ProviderError) providerErrors.inc({ kind: 'generation' });
      const passing = error instanceof ProviderError && error.retryable;
      if (!passing || failures >= retries || !mayRetry()) throw error;
    }
    await sleep(FIRST_PAUSE_MS * 2 ** failures * (1 + Math.random() / 2), undefined, { signal });
  }
}
