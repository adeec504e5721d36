import { useLayoutEffect, useState } from 'preact/hooks';

export interface Load<T> {
  /** The latest answer. It stays while the next one is on its way. */
  data: T | undefined;
  error: unknown;
  loading: boolean;
  reload: () => void;
  set: (data: T) => void;
}

/** Runs `fetcher` whenever `inputs` change. An answer that has been overtaken is dropped. */
export function useLoad<T>(
  fetcher: (signal: AbortSignal) => Promise<T>,
  inputs: unknown[],
  delayMs = 0,
): Load<T> {
  const [state, setState] = useState<{ data?: T; error?: unknown; loading: boolean }>({ loading: true });
  const [attempt, setAttempt] = useState(0);
  useLayoutEffect(() => {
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
