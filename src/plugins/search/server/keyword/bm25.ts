import { join, sql, type Sql } from '../../../../platform/db';

const K1 = 1.2;
const B = 0.75;

/** The low bits of an entry in `counts` hold the frequency; the 40 above them, a hash of the term. */
const FREQUENCIES = 4096;

/** A sum is quickest written out, but each length is a statement that the database keeps. */
const MOST_WRITTEN_OUT = 32;

export interface Corpus {
  documents: number;
  averageLength: number;
  dictionaries: string[];
  /** How many of the documents each dictionary stems. */
  stemmed: Record<string, number>;
}

/** A term of one dictionary, and the most that it can add to a score. */
export interface Summand {
  key: number;
  weight: number;
}

export function rarity(documents: number, corpus: Corpus): number {
  const found = Math.min(documents, corpus.documents);
  return Math.log(1 + (corpus.documents - found + 0.5) / (found + 0.5));
}

/** How much of a term's weight a document earns, from 0 towards 1. */
export function saturation(frequency: number, length: number, averageLength: number): number {
  return frequency / (frequency + K1 * (1 - B + (B * length) / averageLength));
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

export function packCounts(dictionary: string, counts: Map<string, number>): Float64Array {
  return Float64Array.from(
    counts,
    ([term, frequency]) => termKey(dictionary, term) + Math.min(frequency, FREQUENCIES - 1),
  ).sort();
}

/** A term's frequency in the document `d`. `width_bucket` is Postgres's binary search in an array. */
export function frequencyOf(key: Sql): Sql {
  return sql`greatest(d.counts[width_bucket(${key} + ${FREQUENCIES - 1}::bigint, d.counts)] - ${key}, 0)`;
}

/** `saturation`, for the document `d`. */
export function saturationOf(frequency: Sql, { averageLength }: Corpus): Sql {
  const norm = sql`(${K1 * (1 - B)}::float8 + ${(K1 * B) / averageLength}::float8 * d.length)`;
  return sql`(1 - 1 / (1 + ${frequency} / ${norm}))`;
}

/** BM25 for the document `d`. */
export function scoreOf(summands: Summand[], corpus: Corpus): Sql {
  if (summands.length > MOST_WRITTEN_OUT) {
    // The slice unpacks the counts once, and not again for each term.
    return sql`(
      SELECT sum(weight * ${saturationOf(frequencyOf(sql`key`), corpus)})
      FROM (SELECT d.counts[:] AS counts, d.length OFFSET 0) d,
        unnest(${summands.map(({ key }) => key)}::bigint[], ${summands.map(({ weight }) => weight)}::float8[])
          AS summand (key, weight))`;
  }
  const parts = summands.map(
    ({ key, weight }) => sql`${weight}::float8 * ${saturationOf(frequencyOf(sql`${key}::bigint`), corpus)}`,
  );
  return parts.length === 0 ? sql`0::float8` : sql`(${join(parts, ' + ')})`;
}
