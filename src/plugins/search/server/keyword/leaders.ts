import type { Candidate } from '../candidate';
import { Census } from '../census';
import type { View } from '../memory/view';

export type Scored = Candidate & { score: number };

/** Leaders are gathered until there are this many times as many as are wanted, and then cut back. */
const SLACK = 4;

function nextReaching(scores: Float64Array, from: number, bar: number): number {
  for (let slot = from; slot < scores.length; slot++) if ((scores[slot] ?? 0) >= bar) return slot;
  return -1;
}

/** Counts every item that has a score and passes, and gives the best document of the `wanted` best. It uses up `scores`. */
export function leadersOf(
  view: View,
  scores: Float64Array,
  wanted: number,
): { best: Scored[]; census: Census } {
  const { items, itemSlots, ids } = view.index.catalogue;
  const scoreAt = (slot: number): number => scores[slot] ?? 0;
  const itemAt = (slot: number): number => items[itemSlots[slot] ?? 0] ?? 0;
  function cutBack(slots: number[]): number[] {
    const seen = new Set<number>();
    return slots
      .sort((a, b) => scoreAt(b) - scoreAt(a) || itemAt(a) - itemAt(b) || (ids[a] ?? 0) - (ids[b] ?? 0))
      .filter((slot) => seen.size < wanted && seen.size < seen.add(itemAt(slot)).size);
  }

  const census = new Census(view).sift(scores);
  let leading: number[] = [];
  let [bar, barItem] = [Number.MIN_VALUE, Infinity];
  const full = SLACK * wanted;
  for (let slot = -1; (slot = nextReaching(scores, slot + 1, bar)) >= 0;) {
    if ((scoreAt(slot) === bar && itemAt(slot) > barItem) || leading.push(slot) < full) continue;
    leading = cutBack(leading);
    const last = leading[wanted - 1];
    if (last !== undefined) [bar, barItem] = [scoreAt(last), itemAt(last)];
  }
  return {
    best: cutBack(leading).map((slot) => ({ ...view.candidate(slot), score: scoreAt(slot) })),
    census,
  };
}
