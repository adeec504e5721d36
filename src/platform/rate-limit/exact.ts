import { log } from '../log';
import { type Allowance, type Counter, memoryCounter } from './counter';
import { addUses, removeUse, storedKey, timeLeft } from './table';

/** Asks the database each time. While that cannot write, as on a full disk, each process counts by itself. */
export function exactCounter(allowance: Allowance): Counter {
  const fallback = memoryCounter(allowance);
  return {
    async take(key): Promise<number | null> {
      const stored = storedKey(allowance, key);
      try {
        const counted = await addUses(new Map([[stored, 1]]), allowance.seconds, allowance.uses);
        return counted.length > 0 ? null : await timeLeft(stored);
      } catch (error) {
        log.warn({ err: error }, 'A rate limit could not be shared');
        return fallback.take(key);
      }
    },
    refund: (key) => removeUse(storedKey(allowance, key)).catch(() => fallback.refund(key)),
  };
}
