import { LRUCache } from 'lru-cache';
import { log } from '../log';
import type { Allowance, Counter } from './counter';
import { addUses, storedKey } from './table';

const REPORT_MS = 500;
const KNOWN_KEYS = 100_000;

interface Tally {
  /** What all processes had used at the last report, and this one since. */
  used: number;
  unreported: number;
  endsAt: number;
}

/** Answers from memory, and trades counts with the other processes in one statement behind the requests. */
export function batchedCounter(allowance: Allowance): Counter {
  const tallies = new LRUCache<string, Tally>({ max: KNOWN_KEYS });
  const changed = new Map<string, Tally>();
  let timer: NodeJS.Timeout | undefined;

  async function report(): Promise<void> {
    const batch = new Map([...changed].map(([key, tally]) => [storedKey(allowance, key), tally]));
    const added = new Map([...batch].map(([key, { unreported }]) => [key, unreported]));
    changed.clear();
    for (const tally of batch.values()) tally.unreported = 0;
    for (const { key, used, leftMs } of await addUses(added, allowance.seconds)) {
      const tally = batch.get(key);
      if (tally) Object.assign(tally, { used: used + tally.unreported, endsAt: Date.now() + leftMs });
    }
  }

  function reportSoon(): void {
    timer ??= setTimeout(() => {
      void report()
        .catch((error: unknown) => log.warn({ err: error }, 'A rate limit could not be shared'))
        .then(() => {
          timer = undefined;
          if (changed.size > 0) reportSoon();
        });
    }, REPORT_MS).unref();
  }

  function count(key: string, tally: Tally, uses: number): void {
    tally.used += uses;
    tally.unreported += uses;
    changed.set(key, tally);
    reportSoon();
  }

  return {
    take(key): Promise<number | null> {
      const now = Date.now();
      let tally = tallies.get(key);
      if (!tally || tally.endsAt <= now)
        tallies.set(key, (tally = { used: 0, unreported: 0, endsAt: now + allowance.seconds * 1000 }));
      if (tally.used >= allowance.uses) return Promise.resolve(tally.endsAt - now);
      count(key, tally, 1);
      return Promise.resolve(null);
    },
    refund(key): Promise<void> {
      const tally = tallies.get(key);
      if (tally) count(key, tally, -1);
      return Promise.resolve();
    },
  };
}
