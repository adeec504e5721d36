import type { Candidate } from '../candidate';
import { ROLE, type Labels } from './catalogue';
import { slotIn } from './entry';
import type { ItemSet } from './item-sets';
import type { TenantIndex } from './tenant-index';

export interface Sieve {
  /** The role that a document must have, and those that it must not. */
  role: number;
  refused: number;
  admits: (labels: Labels) => boolean;
  among: ItemSet[];
  except: ItemSet[];
}

const VERDICT = { unasked: 0, admitted: 1, refused: 2 } as const;

/** Counts one more group for the documents in the list that have held all before it. */
function advance(held: Uint16Array, list: Uint32Array, place: number): void {
  for (let at = 0; at < list.length; at++) {
    const slot = slotIn(list[at] ?? 0);
    if (held[slot] === place) held[slot] = place + 1;
  }
}

/** The documents of an index that pass a sieve. It lives for one search. */
export class View {
  private readonly verdicts: Uint8Array;
  private readonly hasSets: boolean;

  constructor(
    readonly index: TenantIndex,
    private readonly sieve: Sieve,
  ) {
    this.verdicts = new Uint8Array(index.catalogue.labels.length);
    this.hasSets = sieve.among.length + sieve.except.length > 0;
  }

  /** By an item's slot, the place of the labels that it has in this view. */
  get labelPlaces(): Int32Array {
    const { catalogue } = this.index;
    return this.sieve.role === ROLE.ofDraft ? catalogue.draftLabels : catalogue.publishedLabels;
  }

  passes(slot: number): boolean {
    const { roles, itemSlots } = this.index.catalogue;
    const { role, refused } = this.sieve;
    if (((roles[slot] ?? 0) & (role | refused)) !== role) return false;
    const itemSlot = itemSlots[slot] ?? 0;
    const place = this.labelPlaces[itemSlot] ?? 0;
    return (
      (this.verdicts[place] || this.judge(place)) === VERDICT.admitted &&
      (!this.hasSets || this.isInSets(itemSlot))
    );
  }

  candidate(slot: number): Candidate {
    const { ids, items, itemSlots, languages, labels } = this.index.catalogue;
    const itemSlot = itemSlots[slot] ?? 0;
    const { collectionId = '', tags = [] } = labels[this.labelPlaces[itemSlot] ?? 0] ?? {};
    return {
      document: ids[slot] ?? 0,
      item: items[itemSlot] ?? 0,
      language: languages[slot] ?? '',
      collectionId,
      tags,
    };
  }

  /** The slots of those of the documents that pass. */
  slotsOf(documents: Iterable<number>): number[] {
    return [...documents]
      .flatMap((id) => this.index.catalogue.slotOfDocument.get(id) ?? [])
      .filter((slot) => this.passes(slot));
  }

  /** The items' documents that pass: of their own text, or of their attachments. */
  documentsOf(items: number[], isAttached: boolean): number[] {
    const { catalogue } = this.index;
    return items
      .flatMap((item) => catalogue.slotsOf(item))
      .filter(
        (slot) => this.passes(slot) && Boolean((catalogue.roles[slot] ?? 0) & ROLE.attached) === isAttached,
      )
      .map((slot) => catalogue.ids[slot] ?? 0);
  }

  holds(key: number): boolean {
    return this.index.postings.of(key).some((list) => list.some((entry) => this.passes(slotIn(entry))));
  }

  /** The documents that pass, and hold one key of each group. */
  holding(groups: number[][]): number[] {
    const { catalogue, postings } = this.index;
    const lists = groups.map((keys) => keys.flatMap((key) => postings.of(key)));
    if (lists.some(({ length }) => length === 0)) return [];
    const held = new Uint16Array(catalogue.slots);
    lists.forEach((group, place) => {
      for (const list of group) advance(held, list, place);
    });
    const documents: number[] = [];
    for (let slot = -1; (slot = held.indexOf(groups.length, slot + 1)) >= 0;)
      if (this.passes(slot)) documents.push(catalogue.ids[slot] ?? 0);
    return documents;
  }

  /** Sets the score of each document that does not pass to 0, and adds each item that keeps one to its labels' count. */
  sift(scores: Float64Array, isCounted: Uint8Array, byLabels: Int32Array): void {
    const { roles, itemSlots } = this.index.catalogue;
    const { labelPlaces, verdicts, hasSets } = this;
    const { role, refused } = this.sieve;
    // `passes`, with all that it looks up at hand. This is the longest loop of a search.
    for (let slot = 0; slot < scores.length; slot++) {
      if ((scores[slot] ?? 0) <= 0) continue;
      const itemSlot = itemSlots[slot] ?? 0;
      const place = labelPlaces[itemSlot] ?? 0;
      if (
        ((roles[slot] ?? 0) & (role | refused)) !== role ||
        (verdicts[place] || this.judge(place)) !== VERDICT.admitted ||
        (hasSets && !this.isInSets(itemSlot))
      ) {
        scores[slot] = 0;
      } else if (isCounted[itemSlot] === 0) {
        isCounted[itemSlot] = 1;
        byLabels[place] = (byLabels[place] ?? 0) + 1;
      }
    }
  }

  /** Every item that passes, or null if there are more than `most`. */
  fewItems(most: number): number[] | null {
    const { slots, items, itemSlots } = this.index.catalogue;
    const found = new Set<number>();
    for (let slot = 0; slot < slots && found.size <= most; slot++)
      if (this.passes(slot)) found.add(items[itemSlots[slot] ?? 0] ?? 0);
    return found.size > most ? null : [...found];
  }

  private judge(place: number): number {
    const labels = this.index.catalogue.labels[place];
    return (this.verdicts[place] = labels && this.sieve.admits(labels) ? VERDICT.admitted : VERDICT.refused);
  }

  private isInSets(itemSlot: number): boolean {
    const { among, except } = this.sieve;
    for (const set of among) if (!set[itemSlot]) return false;
    for (const set of except) if (set[itemSlot]) return false;
    return true;
  }
}
