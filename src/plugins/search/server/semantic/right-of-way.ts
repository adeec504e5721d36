import { setTimeout as sleep } from 'node:timers/promises';
import { inCostlyTurn } from '../../../../platform/db';

/** Searches that never pause still leave the pipeline this many turns. */
const LONGEST_WAIT_MS = 100;
const LOOK_EVERY_MS = 2;

let searches = 0;

/** A search is several statements, and on one connection each could otherwise wait behind a write. */
export async function withRightOfWay<T>(search: () => Promise<T>): Promise<T> {
  searches += 1;
  try {
    return await inCostlyTurn(search);
  } finally {
    searches -= 1;
  }
}

export async function giveWay(): Promise<void> {
  const deadline = Date.now() + LONGEST_WAIT_MS;
  while (searches > 0 && Date.now() < deadline) await sleep(LOOK_EVERY_MS);
}
