import { setTimeout } from 'node:timers/promises';
import type { SearchMode, SearchResult } from '../../src/contracts/search';
import type { Hub } from './hub';
import { spread, timed } from './measure';

/** Signed out, with snippets and facets. It refuses an answer in another mode than was asked for. */
export async function search(hub: Hub, q: string, mode: SearchMode): Promise<SearchResult> {
  const result = await hub.anonymous.call('GET /api/search', { query: { q, mode } });
  if (result.mode !== mode || result.degraded) throw new Error(`Search is degraded: ${result.degraded}`);
  return result;
}

/** Milliseconds for each query, one after the other. */
export async function latencies(
  hub: Hub,
  queries: string[],
  mode: SearchMode,
  pauseMs = 0,
): Promise<number[]> {
  const times: number[] = [];
  for (const q of queries) {
    times.push(await timed(() => search(hub, q, mode)));
    if (pauseMs > 0) await setTimeout(pauseMs);
  }
  return times;
}

/** Distinct titles from all over the corpus, as further queries. */
export async function titleQueries(hub: Hub, count: number): Promise<string[]> {
  const rows = await hub.query<{ title: string }>(
    'SELECT title FROM items GROUP BY title ORDER BY md5(title)',
  );
  return spread(rows, count).map(({ title }) => title);
}

/** Waits until the embedded database has done the vacuuming that an import leaves to it. */
export async function settle(hub: Hub): Promise<void> {
  const chores = async (): Promise<unknown> =>
    (
      await hub.query<{ done: string }>(
        'SELECT sum(vacuum_count + analyze_count) AS done FROM pg_stat_user_tables',
      )
    )[0]?.done;
  for (let before, now = await chores(); before !== now; now = await chores()) {
    before = now;
    await setTimeout(4500);
  }
}
