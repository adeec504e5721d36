const K1 = 1.2;
const B = 0.75;

/** The low bits of an entry in `counts` hold the frequency; the 40 above them, a hash of the term. */
export const FREQUENCIES = 4096;
/** Every key is below this. */
export const KEYS = 2 ** 40 * FREQUENCIES;

export interface Corpus {
  documents: number;
  averageLength: number;
  dictionaries: string[];
  /** How many of the documents each dictionary stems. */
  stemmed: Record<string, number>;
}

export function rarity(documents: number, corpus: Corpus): number {
  const found = Math.min(documents, corpus.documents);
  return Math.log(1 + (corpus.documents - found + 0.5) / (found + 0.5));
}

/** How much of a term's weight a document earns, from 0 towards 1. `length` is a multiple of the average. */
export function saturation(frequency: number, length: number): number {
  return frequency / (frequency + K1 * (1 - B + B * length));
}

/** The dictionary is part of the key, so one language's stem never scores a page in another. */
export function termKey(dictionary: string, term: string): number {
  const text = `${dictionary} ${term}`;
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return ((low >>> 0) * 256 + (high >>> 24)) * FREQUENCIES;
}

/** The keys under which a document in any of the tenant's languages may hold one of the terms. */
export function keysOf({ dictionaries }: Corpus, terms: string[]): number[] {
  return [...new Set(terms)].flatMap((term) => dictionaries.map((dictionary) => termKey(dictionary, term)));
}

/** A whole title is a term of its document too. `line` is its terms, as a block has them. */
export function titleKey(line: string): number {
  return termKey('', line);
}

export function packCounts(dictionary: string, counts: Map<string, number>): Buffer {
  const packed = Buffer.allocUnsafe(8 * counts.size);
  let at = 0;
  for (const [term, frequency] of counts) {
    const entry = termKey(dictionary, term) + Math.min(frequency, FREQUENCIES - 1);
    at = packed.writeUInt32BE(entry >>> 0, packed.writeUInt32BE(Math.floor(entry / 2 ** 32), at));
  }
  return packed;
}
