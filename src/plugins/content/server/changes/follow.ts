import { LRUCache } from 'lru-cache';
import { commitCount, db } from '../../../../platform/db';
import { signal } from '../../../../platform/signal';
import { shared } from '../../../../platform/turns';
import { ChangeFeed, type News } from './feed';

const ANSWERS_KEPT = 500;

const feed = new ChangeFeed();
const news = signal<[News]>();
/** Each key begins with its tenant's id. */
const answers = new LRUCache<string, Promise<unknown>>({ max: ANSWERS_KEPT });

/** Listeners drop what they keep of the changed items. They must not wait for anything. */
export const onNews = news.listen;

/** The count of commits before the last news was read. */
let heardAt: number | undefined;

const readNews = shared(async () => {
  const commits = commitCount();
  const read = await feed.read();
  if (read.hasGap) answers.clear();
  for (const [tenantId] of read.changed.filter(([, item]) => item === null))
    for (const key of [...answers.keys()]) if (key.startsWith(tenantId)) answers.delete(key);
  await news.send(read);
  heardAt = commits;
});

/** Settles once this process has heard of every change that any process had committed before the call. */
export function catchUp(): Promise<void> {
  // Other callers share the statement, and must not be told what may yet be rolled back.
  if (db.inTransaction()) throw new Error('What is kept in memory cannot be read inside a transaction.');
  return heardAt !== undefined && heardAt === commitCount() ? Promise.resolve() : readNews();
}

/**
 * Keeps an answer until the tenant's collections, grants, groups or synonyms change. It may depend on
 * nothing else but `key`. Call `catchUp` first.
 */
export function remembered<T>(tenantId: string, key: string, ask: () => Promise<T>): Promise<T> {
  const whole = `${tenantId} ${key}`;
  const known = answers.get(whole);
  if (known) return known as Promise<T>;
  const answer = ask();
  answers.set(whole, answer);
  answer.catch(() => answers.delete(whole));
  return answer;
}
