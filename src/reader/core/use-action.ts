import { useRef, useState } from 'preact/hooks';
import { explain } from './hub';
import { toast } from './toast';

export interface Action {
  busy: boolean;
  error: unknown;
  /** Does nothing while an earlier run is still going, so a double click acts once. */
  run: (work: () => Promise<unknown>) => void;
}

export function useAction(): Action {
  const [state, setState] = useState<{ busy: boolean; error?: unknown }>({ busy: false });
  const running = useRef(false);
  function run(work: () => Promise<unknown>): void {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    work()
      .then(
        () => setState({ busy: false }),
        (error: unknown) => setState({ busy: false, error }),
      )
      .finally(() => (running.current = false));
  }
  return { busy: state.busy, error: state.error, run };
}

/** For a step that has no form to show its failure in. */
export function attempt(work: () => Promise<unknown>): void {
  work().catch((error: unknown) => toast(explain(error)));
}
