import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { Problem } from './problem';

export interface RateLimit {
  /** Counts one use by `key`, or throws a 429 with `Retry-After`. */
  take(key: string): Promise<void>;
  /** Gives a use back. */
  refund(key: string): Promise<void>;
}

/** Counted in each process. `what` completes "Too many …". */
export function rateLimit(what: string, uses: number, seconds: number): RateLimit {
  const limiter = new RateLimiterMemory({ points: uses, duration: seconds });
  return {
    async take(key): Promise<void> {
      try {
        await limiter.consume(key);
      } catch (refusal) {
        if (!(refusal instanceof RateLimiterRes)) throw refusal;
        const wait = String(Math.max(1, Math.ceil(refusal.msBeforeNext / 1000)));
        throw new Problem(429, 'rate_limited', `Too many ${what}. Try again in ${wait} s.`, {
          headers: { 'Retry-After': wait },
        });
      }
    },
    async refund(key): Promise<void> {
      await limiter.reward(key);
    },
  };
}
