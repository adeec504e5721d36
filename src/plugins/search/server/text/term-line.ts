/** A line is terms between spaces. In memory it is their hashes, which are half as large and quicker to search. */

const SPACE = 32;
const LINE_BREAK = 10;
const FNV_BASIS = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;
const SIEVE_MASK = 1023;

/** Several lines in a row. The nth ends before `ends[n]`. */
export interface HashedLines {
  hashes: Int32Array;
  ends: number[];
}

let scratch = new Int32Array();

/** A line break parts two lines. */
export function hashLines(text: string): HashedLines {
  if (scratch.length < text.length) scratch = new Int32Array(text.length);
  const hashes = scratch;
  const ends: number[] = [];
  let hash = FNV_BASIS;
  let count = 0;
  for (let at = 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === SPACE) {
      hashes[count++] = hash;
      hash = FNV_BASIS;
    } else if (code === LINE_BREAK) {
      ends.push(count);
      at++;
    } else {
      hash = Math.imul(hash ^ code, FNV_PRIME);
    }
  }
  return { hashes: hashes.slice(0, count), ends: [...ends, count] };
}

/** Looks for many short lines at once, in one pass over a text's terms. */
export class LineFinder<Sought extends { line: string }> {
  private readonly sieve = new Uint8Array(SIEVE_MASK + 1);
  private readonly byFirst = new Map<number, { sought: Sought; hashes: Int32Array }[]>();

  constructor(private readonly all: Sought[]) {
    for (const sought of all) {
      const { hashes } = hashLines(sought.line);
      const first = hashes[0] ?? 0;
      this.sieve[first & SIEVE_MASK] = 1;
      this.byFirst.set(first, [...(this.byFirst.get(first) ?? []), { sought, hashes }]);
    }
  }

  /** Those that stand between `start` and `end`, in the order in which they were given. */
  find(text: Int32Array, start = 0, end = text.length): Sought[] {
    const found = new Set<Sought>();
    for (let at = start; at < end; at++) {
      const hash = text[at] ?? 0;
      if (this.sieve[hash & SIEVE_MASK] === 0) continue;
      for (const { sought, hashes } of this.byFirst.get(hash) ?? []) {
        let same = 1;
        while (same < hashes.length && at + same < end && text[at + same] === hashes[same]) same++;
        if (same === hashes.length) found.add(sought);
      }
    }
    return found.size === 0 ? [] : this.all.filter((sought) => found.has(sought));
  }
}
