/** A posting is one 32-bit number: a document's slot, and a byte for how often it holds the term. */

/** Frequencies up to this are exact. Past it they hardly add to a score, and are kept in steps. */
const EXACT = 192;
const STEP = 64;

const FREQUENCY_OF_CODE = Float64Array.from({ length: 256 }, (_, code) =>
  code <= EXACT ? code : EXACT + (code - EXACT) * STEP,
);

export function entryOf(slot: number, frequency: number): number {
  return slot * 256 + (frequency <= EXACT ? frequency : EXACT + Math.round((frequency - EXACT) / STEP));
}

export function slotIn(entry: number): number {
  return entry >>> 8;
}

export function frequencyIn(entry: number): number {
  return FREQUENCY_OF_CODE[entry & 255] ?? 0;
}
