/** A page's read waits for whatever is under way, on this thread and in the database. These queues keep that little. */
import { setTimeout } from 'node:timers/promises';
import { RightOfWay } from '../right-of-way';
import { Slots } from '../slots';
import { poolSize } from './pool';

/** Of the pool's connections. */
const SHARE = { costly: 0.2, writers: 0.4 };
/** One computes while the other waits for the database. More add little to the rate, and much to a read's wait. */
const FEWEST_COSTLY = 2;
/** Work that takes longer is waiting for something, such as a lock, and stops holding up the rest. */
const LONGEST_TURN_MS = 250;
const LONGEST_BEHIND_READS_MS = 20;
const BACKGROUND_WAIT = { everyMs: 200, times: 50 };

const reads = new RightOfWay();
let writers: Slots | undefined;
let costly: Slots | undefined;

function slotsOf(share: number, fewest: number): Slots {
  return new Slots(Math.max(fewest, Math.floor(poolSize() * share)));
}

/** No costly turn begins while this runs, unless reads never pause. */
export function aheadOfQueue<T>(read: () => Promise<T>): Promise<T> {
  return reads.take(read);
}

export function giveWayToReads(longestMs: number): Promise<void> {
  return reads.give(longestMs);
}

/** Searches and transactions take turns in one queue, so that neither starves. Call `leave` before waiting for a model. */
export function inCostlyTurn<T>(task: (leave: () => void) => Promise<T>): Promise<T> {
  costly ??= slotsOf(SHARE.costly, FEWEST_COSTLY);
  return costly.lease(LONGEST_TURN_MS, async (leave) => {
    await giveWayToReads(LONGEST_BEHIND_READS_MS);
    return task(leave);
  });
}

export function inWritersTurn<T>(task: () => Promise<T>): Promise<T> {
  return inCostlyTurn(() => (writers ??= slotsOf(SHARE.writers, 1)).run(null, task));
}

/** For background work that nobody is waiting for. It waits while others queue, but not for ever. */
export async function giveWayToQueue(): Promise<void> {
  for (let time = 0; time < BACKGROUND_WAIT.times && costly?.isCrowded; time++)
    await setTimeout(BACKGROUND_WAIT.everyMs);
}
