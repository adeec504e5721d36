import { FREQUENCIES } from '../keyword/bm25';
import { entryOf, slotIn } from './entry';
import { KeyTable } from './key-table';

/** The postings of `keys[n]` are `entries` from `starts[n]` up to `starts[n + 1]`. */
export interface Part {
  keys: Float64Array;
  starts: Uint32Array;
  entries: Uint32Array;
}

/** One document, from its stored `counts`. `titleKey` is a further term, which it holds once. */
export function partOf(slot: number, counts: Buffer, titleKey: number): Part {
  const terms = counts.length / 8;
  const part = {
    keys: new Float64Array(terms + 1).fill(titleKey),
    starts: new Uint32Array(terms + 2).map((_, place) => place),
    entries: new Uint32Array(terms + 1).fill(entryOf(slot, 1)),
  };
  const view = new DataView(counts.buffer, counts.byteOffset, counts.length);
  for (let place = 0; place < terms; place++) {
    const low = view.getUint32(8 * place + 4);
    const frequency = low & (FREQUENCIES - 1);
    part.keys[place] = view.getUint32(8 * place) * 2 ** 32 + low - frequency;
    part.entries[place] = entryOf(slot, frequency);
  }
  return part;
}

/** How many of the kept documents hold each key. */
function countHolders(parts: Part[], isKept: Uint8Array): { table: KeyTable; sizes: Uint32Array } {
  const table = new KeyTable(parts.reduce((sum, { keys }) => sum + keys.length, 0));
  const sizes = new Uint32Array(table.keys.length);
  for (const { keys, starts, entries } of parts) {
    for (let term = 0; term < keys.length; term++) {
      let size = 0;
      for (let at = starts[term] ?? 0, end = starts[term + 1] ?? 0; at < end; at++)
        if (isKept[slotIn(entries[at] ?? 0)]) size += 1;
      if (size === 0) continue;
      const place = table.add(keys[term] ?? 0);
      sizes[place] = (sizes[place] ?? 0) + size;
    }
  }
  return { table, sizes };
}

/** The inverted index of some documents. It never changes: it is merged with others into a new one. */
export class Segment implements Part {
  readonly keys: Float64Array;
  readonly starts: Uint32Array;
  readonly entries: Uint32Array;
  private readonly table: KeyTable;

  /** Leaves out the documents whose slot is 0 in `isKept`. */
  constructor(parts: Part[], isKept: Uint8Array) {
    const counted = countHolders(parts, isKept);
    const table = (this.table = new KeyTable(counted.table.size));
    const starts = (this.starts = new Uint32Array(table.keys.length + 1));
    this.keys = table.keys;
    for (let place = 0; place < counted.sizes.length; place++) {
      const size = counted.sizes[place];
      if (size) starts[table.add(counted.table.keys[place] ?? 0) + 1] = size;
    }
    for (let place = 1; place < starts.length; place++)
      starts[place] = (starts[place] ?? 0) + (starts[place - 1] ?? 0);
    this.entries = new Uint32Array(starts.at(-1) ?? 0);
    const ends = starts.slice();
    for (const part of parts) this.copy(part, isKept, ends);
  }

  postingsOf(key: number): Uint32Array | null {
    const place = this.table.placeOf(key);
    return this.keys[place] === 0 ? null : this.entries.subarray(this.starts[place], this.starts[place + 1]);
  }

  private copy({ keys, starts, entries }: Part, isKept: Uint8Array, ends: Uint32Array): void {
    for (let term = 0; term < keys.length; term++) {
      const [from = 0, to = 0] = [starts[term], starts[term + 1]];
      if (from === to) continue;
      const place = this.table.placeOf(keys[term] ?? 0);
      let end = ends[place] ?? 0;
      for (let at = from; at < to; at++) {
        const entry = entries[at] ?? 0;
        if (isKept[slotIn(entry)]) this.entries[end++] = entry;
      }
      ends[place] = end;
    }
  }
}
