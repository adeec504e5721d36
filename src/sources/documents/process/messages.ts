import type { Fault } from '../document-error';
import type { Tasks } from './tasks';

export interface Request {
  task: keyof Tasks;
  input: unknown;
}

export type Answer = ({ result: unknown } | { message: string; fault?: Fault; code?: string }) & {
  /** The process holds so much memory that the next file should not inherit it. */
  isSpent: boolean;
};

/** What the watchdog writes to standard error before it ends the process. V8 ends it with the same words. */
export const OUT_OF_MEMORY = 'out of memory';
