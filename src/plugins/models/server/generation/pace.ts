import { LRUCache } from 'lru-cache';
import type { Connection } from '../providers/provider';

const REMEMBERED = 5;
/** The time for a shorter prompt is mostly overhead. */
const FEWEST_TOKENS = 64;

const readings = new LRUCache<string, number[]>({ max: 1000 });

const keyOf = ({ host, model }: Connection): string => `${host} ${model}`;

/** `tokens` is the hub's own estimate, since that is what it fits prompts by. */
export function noteReading(connection: Connection, tokens: number, seconds: number): void {
  if (tokens < FEWEST_TOKENS || !(seconds > 0)) return;
  const earlier = readings.get(keyOf(connection)) ?? [];
  readings.set(keyOf(connection), [...earlier, tokens / seconds].slice(-REMEMBERED));
}

/**
 * The tokens that a model reads in a second, if it has read any yet. The median, because a prompt that
 * the server has cached seems to take no time, and one that waited for the model to load far too much.
 */
export function readingPace(connection: Connection): number | null {
  const paces = readings.get(keyOf(connection))?.toSorted((a, b) => a - b) ?? [];
  return paces[Math.floor((paces.length - 1) / 2)] ?? null;
}
