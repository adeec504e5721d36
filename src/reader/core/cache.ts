import { session } from './hub';

const FRESH_MS = 60_000;
const entries = new Map<string, { until: number; answer: Promise<unknown> }>();

// What one member may see is never shown to the next.
session.subscribe(() => entries.clear());

export function keep(key: string, answer: Promise<unknown>): void {
  entries.set(key, { until: Date.now() + FRESH_MS, answer });
}

/** Shares an answer between views for a minute. A failure is not kept. */
export function cached<T>(key: string, fetcher: () => Promise<T>): Promise<T> {
  const entry = entries.get(key);
  if (entry && entry.until > Date.now()) return entry.answer as Promise<T>;
  const answer = fetcher();
  keep(key, answer);
  answer.catch(() => entries.delete(key));
  return answer;
}
