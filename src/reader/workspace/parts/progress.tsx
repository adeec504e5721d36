import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Progress } from '../../../contracts/analyses';
import { counted } from '../../core/format';
import type { Load } from '../../core/use-load';

const POLL_MS = 1000;

/** Loads again, a moment after each answer, for as long as the work goes on. */
export function useProgress<T>(load: Load<T>, running: boolean): void {
  useEffect(() => {
    if (!running || load.loading) return undefined;
    const timer = setTimeout(load.reload, POLL_MS);
    return (): void => clearTimeout(timer);
  }, [running, load.loading, load.data]);
}

export function progressText({ status, progress: { done, failed, total } }: Progress): string {
  const count =
    status === 'running'
      ? `${done.toLocaleString()} of ${counted(total, 'answer')}`
      : `Done: ${counted(total - failed, 'answer')}`;
  return failed > 0 ? `${count}, ${failed.toLocaleString()} failed` : count;
}

export function ProgressBar({ of }: { of: Progress }): VNode {
  return (
    <div class="progress">
      <small role="status">{progressText(of)}</small>
      {of.status === 'running' && (
        <progress aria-label="Progress" value={of.progress.done} max={of.progress.total} />
      )}
    </div>
  );
}
