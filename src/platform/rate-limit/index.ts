import { isEmbedded } from '../db';
import { Problem } from '../problem';
import { batchedCounter } from './batched';
import { type Counter, memoryCounter } from './counter';
import { exactCounter } from './exact';

export { sweepCounts } from './table';

export interface RateLimit {
  /** Counts one use by `key`, or throws a 429 with `Retry-After`. Call it outside any transaction. */
  take(key: string): Promise<void>;
  /** Gives a use back. */
  refund(key: string): Promise<void>;
}

/**
 * `what` completes "Too many …". The processes on a server share the count: exactly, or, for a limit on `reads`,
 * which must not wait for the database, half a second late.
 */
export function rateLimit(what: string, uses: number, seconds: number, { reads = false } = {}): RateLimit {
  let chosen: Counter | undefined;
  // At the first use: until Strapi has loaded, a guest does not know its database.
  const counter = (): Counter =>
    (chosen ??= (isEmbedded() ? memoryCounter : reads ? batchedCounter : exactCounter)({
      what,
      uses,
      seconds,
    }));
  return {
    async take(key): Promise<void> {
      const waitMs = await counter().take(key);
      if (waitMs === null) return;
      const wait = String(Math.max(1, Math.ceil(waitMs / 1000)));
      throw new Problem(429, 'rate_limited', `Too many ${what}. Try again in ${wait} s.`, {
        headers: { 'Retry-After': wait },
      });
    },
    refund: (key) => counter().refund(key),
  };
}
