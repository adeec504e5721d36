import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';

/** So many uses in a window that opens with the first. */
export interface Allowance {
  what: string;
  uses: number;
  seconds: number;
}

export interface Counter {
  /** Counts one use and gives null; or, if there is none left, gives the milliseconds until there is. */
  take(key: string): Promise<number | null>;
  refund(key: string): Promise<void>;
}

export function memoryCounter({ uses, seconds }: Allowance): Counter {
  const limiter = new RateLimiterMemory({ points: uses, duration: seconds });
  return {
    async take(key): Promise<number | null> {
      try {
        await limiter.consume(key);
        return null;
      } catch (refusal) {
        if (!(refusal instanceof RateLimiterRes)) throw refusal;
        return refusal.msBeforeNext;
      }
    },
    async refund(key): Promise<void> {
      await limiter.reward(key);
    },
  };
}
