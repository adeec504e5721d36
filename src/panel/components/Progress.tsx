import type { ReactNode } from 'react';

/** With a total of 0, it shows only that work goes on. */
export function Progress({ label, done, total }: { label: string; done: number; total: number }): ReactNode {
  return (
    <progress className="hub-progress" aria-label={label} max={total || 1} value={total ? done : undefined} />
  );
}
