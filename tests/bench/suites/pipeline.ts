import { setTimeout } from 'node:timers/promises';
import { type Bench, EMBEDDING } from '../bench';
import type { Hub } from '../hub';
import { percentile } from '../measure';
import { latencies, settle, titleQueries } from '../searching';
import { ratio, type Suite } from '../suite';

const TITLES = 400;
const QUERIES = 100;
const PAUSE_MS = 100;
const SECONDS = 30;

async function vectors(hub: Hub): Promise<number> {
  return Number((await hub.query<{ count: string }>('SELECT count(*) FROM search_vectors'))[0]?.count);
}

async function rateDuring(hub: Hub, work: () => Promise<unknown>): Promise<number> {
  const [before, began] = [await vectors(hub), performance.now()];
  await work();
  return ((await vectors(hub)) - before) / ((performance.now() - began) / 1000);
}

/** Passages a second, with nobody reading and with a reader who searches; and that reader's times. */
async function measure(
  bench: Bench,
): Promise<{ alone: number; beside: number; idleP95: number; busyP95: number }> {
  const quiet = await bench.emptyHub('pipeline');
  await bench.fill(quiet, 'aws-small');
  await settle(quiet);
  const titles = await titleQueries(quiet, TITLES);
  const search = async (hub: Hub): Promise<number> =>
    percentile(await latencies(hub, titles.slice(0, QUERIES), 'keyword', PAUSE_MS), 0.95);
  await latencies(quiet, titles.slice(QUERIES), 'keyword');
  const idleP95 = await search(quiet);

  const hub = await bench.reopen('pipeline', EMBEDDING);
  await latencies(hub, titles.slice(QUERIES), 'keyword');
  for (let round = 0; (await vectors(hub)) < QUERIES; round += 1) {
    if (round > 1200) throw new Error('The pipeline makes no progress.');
    await setTimeout(250);
  }
  let busyP95 = NaN;
  const alone = await rateDuring(hub, () => setTimeout(SECONDS * 1000));
  const beside = await rateDuring(hub, async () => (busyP95 = await search(hub)));
  return { alone, beside, idleP95, busyP95 };
}

export const pipelineSuite: Suite = {
  name: 'pipeline',
  title: 'Search: the embedding pipeline',
  async run(bench) {
    const [ours, released] = [await measure(bench), await measure(bench.release)];
    return {
      notes: [
        `Each hub embeds AWS small from nothing, on the embedded database: for ${SECONDS} s with nobody reading, then while a reader sends ${QUERIES} keyword queries, ${PAUSE_MS} ms apart. The hub is at its first passages then, which are about as long as the others.`,
      ],
      tables: [
        {
          title: 'Embedding and storing',
          columns: [
            'Hub',
            'Passages a second',
            'Beside the reader',
            "The reader's p95, ms",
            'With no embedding',
          ],
          rows: Object.entries({ 'The hub': ours, 'The release': released }).map(([name, run]) => [
            name,
            run.alone,
            run.beside,
            run.busyP95,
            run.idleP95,
          ]),
        },
      ],
      targets: [
        ratio('Passages a second, against the release', ours.alone, released.alone, { atLeast: 1.6 }),
        ratio("Keyword's p95 meanwhile, against idle", ours.busyP95, ours.idleP95, { atMost: 3 }),
      ],
    };
  },
};
