import { useLayoutEffect, useRef, useState } from 'preact/hooks';

export interface Load<T> {
  /** The latest answer. It stays while the next one is on its way. */
  data: T | undefined;
  error: unknown;
  loading: boolean;
  reload: () => void;
  set: (data: T) => void;
}

interface LoadOptions<T> {
  delayMs?: number;
  /** The first answer, if the server has sent it along. */
  initial?: T;
}

/** Runs `fetcher` whenever `inputs` change. An answer that has been overtaken is dropped. */
export function useLoad<T>(
  fetcher: (signal: AbortSignal) => Promise<T>,
  inputs: unknown[],
  { delayMs = 0, initial }: LoadOptions<T> = {},
): Load<T> {
  const [state, setState] = useState<{ data?: T; error?: unknown; loading: boolean }>({
    data: initial,
    loading: initial === undefined,
  });
  const isAnswered = useRef(initial !== undefined);
  const [attempt, setAttempt] = useState(0);
  useLayoutEffect(() => {
    if (isAnswered.current) return void (isAnswered.current = false);
    const controller = new AbortController();
    const { signal } = controller;
    setState(({ data }) => ({ data, loading: true }));
    const timer = setTimeout(() => {
      fetcher(signal).then(
        (data) => signal.aborted || setState({ data, loading: false }),
        (error: unknown) => signal.aborted || setState({ error, loading: false }),
      );
    }, delayMs);
    return (): void => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [...inputs, attempt]);
  return {
    data: state.data,
    error: state.error,
    loading: state.loading,
    reload: () => setAttempt((count) => count + 1),
    set: (data) => setState({ data, loading: false }),
  };
}
