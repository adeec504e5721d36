import { log } from './log';

/** Runs a chore, and again `everyMs` after each run has ended. It gives a function that stops it. */
export function repeat(
  { everyMs, firstMs = everyMs, failure }: { everyMs: number; firstMs?: number; failure: string },
  chore: (stopped: AbortSignal) => Promise<unknown>,
): () => void {
  const stopping = new AbortController();
  function round(): void {
    chore(stopping.signal)
      .catch((err: unknown) => log.debug({ err }, failure))
      .finally(() => (timer = stopping.signal.aborted ? undefined : setTimeout(round, everyMs).unref()));
  }
  let timer: NodeJS.Timeout | undefined = setTimeout(round, firstMs).unref();
  return () => {
    stopping.abort();
    clearTimeout(timer);
  };
}
