import { setTimeout } from 'node:timers/promises';
import { HEADERS } from '../../src/contracts/headers';
import type { SearchMode, SearchResult } from '../../src/contracts/search';
import type { Bench } from './bench';
import { callJson } from './http';
import type { Hub } from './hub';
import { percentile, spread, timed } from './measure';
import { ndcg, relevanceSet, type Question } from './relevance';

/** Signed out, with snippets and facets. It refuses an answer in another mode than was asked for. */
export async function search(hub: Hub, q: string, mode: SearchMode, tenant?: string): Promise<SearchResult> {
  const headers = tenant ? { [HEADERS.tenant]: tenant } : {};
  const result = await callJson<SearchResult>(
    `${hub.url}/api/search?mode=${mode}&q=${encodeURIComponent(q)}`,
    { headers },
  );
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
    'SELECT title FROM items WHERE source_path IS NOT NULL GROUP BY title ORDER BY md5(title)',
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

/** Gives the paths of the first ten hits. */
export type Engine = (q: string) => Promise<(string | null)[]>;

export function engineOf(hub: Hub, mode: SearchMode, tenant?: string): Engine {
  return async (q) => (await search(hub, q, mode, tenant)).hits.map(({ sourcePath }) => sourcePath);
}

const TITLES = 200;
export const WARM_UP = 500;

export interface Queries {
  warmUp: string[];
  titles: string[];
  questions: Question[];
}

/** The warm-up has other titles, and SciFact's claims for long queries. */
export async function queriesFor(bench: Bench, hub: Hub): Promise<Queries> {
  const titles = await titleQueries(hub, 3 * TITLES);
  const claims = relevanceSet(bench.folders, 'scifact').map(({ text }) => text);
  return {
    warmUp: [...claims.slice(0, WARM_UP - 2 * TITLES), ...titles.slice(TITLES)],
    titles: titles.slice(0, TITLES),
    questions: relevanceSet(bench.folders, 'aws-docs'),
  };
}

export type Speed = Record<'questions' | 'titles', { p50: number; p95: number }> & { ndcg: number };

export async function speedOf(engine: Engine, { warmUp, titles, questions }: Queries): Promise<Speed> {
  const found: Awaited<ReturnType<Engine>>[] = [];
  async function time(queries: string[]): Promise<Speed['titles']> {
    const times: number[] = [];
    found.length = 0;
    for (const q of queries) times.push(await timed(async () => found.push(await engine(q))));
    return { p50: percentile(times, 0.5), p95: percentile(times, 0.95) };
  }
  await time(warmUp);
  const speed = { titles: await time(titles), questions: await time(questions.map(({ text }) => text)) };
  const gains = questions.map(({ relevant }, place) => ndcg(found[place] ?? [], relevant));
  return { ...speed, ndcg: gains.reduce((sum, gain) => sum + gain, 0) / gains.length };
}

export const SPEED_COLUMNS = [
  'Engine',
  'Questions, p50',
  'Questions, p95',
  'Titles, p50',
  'Titles, p95',
  'nDCG@10',
];

export function speedRow(name: string, { questions, titles, ndcg: gain }: Speed): (string | number)[] {
  return [name, questions.p50, questions.p95, titles.p50, titles.p95, gain];
}
