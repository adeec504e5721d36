import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';

type Tasks = Record<string, (input: never) => unknown>;

export interface Threads<T extends Tasks> {
  /** Aborting `signal` ends the thread, and rejects with an `AbortError`. */
  run<Name extends keyof T & string>(
    name: Name,
    input: Parameters<T[Name]>[0],
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<T[Name]>>>;
}

/** Runs a module's exported functions off the main thread. Threads start on demand and end when idle. */
export function threads<T extends Tasks>(filename: string): Threads<T> {
  let pool: Piscina | undefined;
  return {
    run(name, input, signal) {
      pool ??= new Piscina({
        filename,
        minThreads: 0,
        maxThreads: Math.min(4, Math.max(2, availableParallelism() - 1)),
        idleTimeout: 120_000,
      });
      return pool.run(input, { name, signal });
    },
  };
}
