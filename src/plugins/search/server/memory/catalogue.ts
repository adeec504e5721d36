import type { Corpus } from '../keyword/bm25';

/** What a document is to its item, as bits. A slot with none is free, or about to be. */
export const ROLE = {
  held: 1,
  /** It passes the read filter for whoever may see its collection, and so counts in the statistics. */
  live: 2,
  ofPublished: 4,
  ofDraft: 8,
  attached: 16,
} as const;

/** What the facets count of an item. Many items share one, so a search counts these first. */
export interface Labels {
  collectionId: string;
  tags: string[];
}

export interface DocumentRow {
  id: number;
  roles: number;
  length: number;
  dictionary: string;
  language: string;
}

const FIRST_CAPACITY = 256;

function withRoom<T extends Uint8Array | Int32Array>(column: T, slot: number): T {
  if (slot < column.length) return column;
  const grown = new (column.constructor as new (length: number) => T)(Math.ceil(1.5 * column.length));
  grown.set(column);
  return grown;
}

/** A tenant's documents and items, in columns. Each has a slot, its place in them, which means nothing after an `await`. */
export class Catalogue {
  /** By a document's slot. `slots` is how many have been used. */
  slots = 0;
  roles = new Uint8Array(FIRST_CAPACITY);
  ids = new Int32Array(FIRST_CAPACITY);
  lengths = new Int32Array(FIRST_CAPACITY);
  itemSlots = new Int32Array(FIRST_CAPACITY);
  readonly languages: string[] = [];
  readonly slotOfDocument = new Map<number, number>();

  /** By an item's slot, which it keeps. Its labels are places in `labels`. */
  readonly items: number[] = [];
  publishedLabels = new Int32Array(FIRST_CAPACITY);
  draftLabels = new Int32Array(FIRST_CAPACITY);
  readonly documentSlots: number[][] = [];
  readonly slotOfItem = new Map<number, number>();

  readonly labels: Labels[] = [];
  private readonly placeOfLabels = new Map<string, number>();
  private readonly dictionaries: string[] = [];
  private readonly totals = new Map<string, { held: number; live: number; length: number }>();
  private readonly names = new Map<string, string>();
  private readonly free: number[] = [];

  get corpus(): Corpus {
    const used = [...this.totals].filter(([, { held }]) => held > 0).sort(([a], [b]) => (a < b ? -1 : 1));
    const documents = used.reduce((sum, [, { live }]) => sum + live, 0);
    const length = used.reduce((sum, [, total]) => sum + total.length, 0);
    return {
      documents,
      averageLength: Math.max(1, length / Math.max(1, documents)),
      dictionaries: used.map(([dictionary]) => dictionary),
      stemmed: Object.fromEntries(used.map(([dictionary, { live }]) => [dictionary, live])),
    };
  }

  slotsOf(item: number): number[] {
    return this.documentSlots[this.slotOfItem.get(item) ?? -1] ?? [];
  }

  /** Gives the item's slot. */
  setItem(item: number, published: Labels, draft: Labels): number {
    const slot = this.slotOfItem.get(item) ?? this.items.push(item) - 1;
    this.slotOfItem.set(item, slot);
    this.documentSlots[slot] ??= [];
    (this.publishedLabels = withRoom(this.publishedLabels, slot))[slot] = this.placeOf(published);
    (this.draftLabels = withRoom(this.draftLabels, slot))[slot] = this.placeOf(draft);
    return slot;
  }

  /** Gives the document's slot. */
  add(itemSlot: number, { id, roles, length, dictionary, language }: DocumentRow): number {
    const slot = this.free.pop() ?? this.slots++;
    (this.roles = withRoom(this.roles, slot))[slot] = 0;
    (this.ids = withRoom(this.ids, slot))[slot] = id;
    (this.lengths = withRoom(this.lengths, slot))[slot] = length;
    (this.itemSlots = withRoom(this.itemSlots, slot))[slot] = itemSlot;
    this.languages[slot] = this.shared(language);
    this.dictionaries[slot] = this.shared(dictionary);
    this.slotOfDocument.set(id, slot);
    this.documentSlots[itemSlot] = [...(this.documentSlots[itemSlot] ?? []), slot];
    this.setRoles(slot, roles);
    return slot;
  }

  setRoles(slot: number, roles: number): void {
    const dictionary = this.dictionaries[slot] ?? '';
    const total = this.totals.get(dictionary) ?? { held: 0, live: 0, length: 0 };
    const gained = (role: number): number =>
      Math.sign(roles & role) - Math.sign((this.roles[slot] ?? 0) & role);
    total.held += gained(ROLE.held);
    total.live += gained(ROLE.live);
    total.length += gained(ROLE.live) * (this.lengths[slot] ?? 0);
    this.totals.set(dictionary, total);
    this.roles[slot] = roles;
  }

  remove(slot: number): void {
    const itemSlot = this.itemSlots[slot] ?? 0;
    this.setRoles(slot, 0);
    this.slotOfDocument.delete(this.ids[slot] ?? 0);
    this.documentSlots[itemSlot] = this.documentSlots[itemSlot]?.filter((other) => other !== slot) ?? [];
  }

  /** For the slots of removed documents, once no posting names them. */
  reuse(slots: number[]): void {
    for (const slot of slots) this.free.push(slot);
  }

  private placeOf(labels: Labels): number {
    const key = JSON.stringify([labels.collectionId, labels.tags]);
    const place = this.placeOfLabels.get(key) ?? this.labels.push(labels) - 1;
    this.placeOfLabels.set(key, place);
    return place;
  }

  /** Each row brings a string of its own. */
  private shared(name: string): string {
    if (!this.names.has(name)) this.names.set(name, name);
    return this.names.get(name) ?? name;
  }
}
