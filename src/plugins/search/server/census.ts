import type { Candidate } from './candidate';
import type { Labels } from './memory/catalogue';
import type { View } from './memory/view';

/** Counts the items that a search has found, each once, for its total and its facets. */
export class Census {
  private readonly isCounted: Uint8Array;
  private readonly byLabels: Int32Array;

  constructor(private readonly view: View) {
    const { items, labels } = view.index.catalogue;
    this.isCounted = new Uint8Array(items.length);
    this.byLabels = new Int32Array(labels.length);
  }

  get total(): number {
    return this.byLabels.reduce((sum, count) => sum + count, 0);
  }

  /** Counts the items that have a score, by slot, and sets that of a document outside the view to 0. */
  sift(scores: Float64Array): this {
    this.view.sift(scores, this.isCounted, this.byLabels);
    return this;
  }

  /** For the slot of a document that passes the view. An item that is newer than the census is left out. */
  count(slot: number): void {
    const itemSlot = this.view.index.catalogue.itemSlots[slot] ?? 0;
    if (this.isCounted[itemSlot] !== 0) return;
    const place = this.view.labelPlaces[itemSlot] ?? 0;
    this.isCounted[itemSlot] = 1;
    this.byLabels[place] = (this.byLabels[place] ?? 0) + 1;
  }

  add(candidates: Candidate[]): this {
    for (const slot of this.view.slotsOf(candidates.map(({ document }) => document))) this.count(slot);
    return this;
  }

  /** How many of the items have each value. */
  tally(valuesOf: (labels: Labels) => string[]): Map<string, number> {
    const { labels } = this.view.index.catalogue;
    const counts = new Map<string, number>();
    this.byLabels.forEach((count, place) => {
      if (count === 0 || !labels[place]) return;
      for (const value of valuesOf(labels[place])) counts.set(value, (counts.get(value) ?? 0) + count);
    });
    return counts;
  }
}
