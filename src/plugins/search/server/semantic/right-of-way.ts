import { inCostlyTurn } from '../../../../platform/db';
import { RightOfWay } from '../../../../platform/right-of-way';
import { indexLoaded } from '../memory/indexes';

/** Searches that never pause still leave the pipeline this many turns. */
const LONGEST_WAIT_MS = 100;

const searches = new RightOfWay();

/** A search is several statements, and on one connection each could otherwise wait behind a write. */
export async function withRightOfWay<T>(
  tenantId: string,
  search: (leaveQueue: () => void) => Promise<T>,
): Promise<T> {
  // Not in the queue, where other tenants would wait for it too.
  await indexLoaded(tenantId);
  return searches.take(() => inCostlyTurn(search));
}

export function giveWay(): Promise<void> {
  return searches.give(LONGEST_WAIT_MS);
}
