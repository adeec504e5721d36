import type { Bench } from './bench';

/** A figure that the project promises, and what this run measured. */
export interface Target {
  what: string;
  measured: number;
  atLeast?: number;
  atMost?: number;
  /** Follows the figures: `' ms'`, `'×'`. */
  unit?: string;
}

export interface Table {
  title: string;
  columns: string[];
  rows: (string | number)[][];
}

export interface Results {
  tables: Table[];
  targets: Target[];
  /** How it was measured, where a reader needs to know. */
  notes?: string[];
}

/** A file in suites/ exports one of these, and suites/index.ts lists it. */
export interface Suite {
  /** As typed after `npm run bench`. */
  name: string;
  title: string;
  run(bench: Bench): Promise<Results>;
}

export function isMet({ measured, atLeast = -Infinity, atMost = Infinity }: Target): boolean {
  return measured >= atLeast && measured <= atMost;
}

export function ratio(
  what: string,
  ours: number,
  baseline: number,
  bounds: Pick<Target, 'atLeast' | 'atMost'>,
): Target {
  return { what, measured: ours / baseline, unit: '×', ...bounds };
}
