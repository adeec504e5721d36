import { KEYS } from '../keyword/bm25';

const LOAD = 0.75;

/** An open-addressed set of term keys. A key's place in it indexes further arrays. Keys are hashes already. */
export class KeyTable {
  /** 0 marks a free place. */
  readonly keys: Float64Array;
  size = 0;

  constructor(capacity: number) {
    this.keys = new Float64Array(Math.ceil(capacity / LOAD) + 1);
  }

  /** Where the key stands, or the free place that it would take. */
  placeOf(key: number): number {
    const { keys } = this;
    let place = Math.floor((key / KEYS) * keys.length);
    while (keys[place] !== key && keys[place] !== 0) place = place + 1 === keys.length ? 0 : place + 1;
    return place;
  }

  add(key: number): number {
    const place = this.placeOf(key);
    if (this.keys[place] === 0) this.size += 1;
    this.keys[place] = key;
    return place;
  }
}
