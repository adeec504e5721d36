import { setTimeout } from 'node:timers/promises';
import { type Bench, EMBEDDING } from '../bench';
import { CORPORA, type Corpus, corpusFolder } from '../corpora';
import type { Hub } from '../hub';
import { percentile, residentMegabytes, spread, timed } from '../measure';
import type { Suite } from '../suite';

const PAUSE_MS = 250;
const SEARCHED_PAGES = 20;

interface Watch {
  reads: number[];
  failedReads: number;
  peakMegabytes: number;
}

interface Run extends Watch {
  corpus: Corpus;
  pages: number;
  seconds: number;
  perSecond: number;
  unfound: number;
}

/** Reads one of the first pages to arrive, again and again, and weighs the processes. */
async function watch(hub: Hub, isOver: () => boolean): Promise<Watch> {
  const seen: Watch = { reads: [], failedReads: 0, peakMegabytes: 0 };
  let ids: string[] = [];
  while (!isOver()) {
    const id = ids[seen.reads.length % ids.length];
    try {
      if (id)
        seen.reads.push(await timed(() => hub.anonymous.call('GET /api/items/:id', { params: { id } })));
      else ids = (await hub.anonymous.call('GET /api/items')).map((item) => item.id);
    } catch {
      seen.failedReads += 1;
    }
    seen.peakMegabytes = Math.max(seen.peakMegabytes, await residentMegabytes(hub.pids));
    await setTimeout(PAUSE_MS);
  }
  return seen;
}

/** Of the pages written last, those that a keyword search for their title does not find. */
async function countUnfound(hub: Hub): Promise<number> {
  const latest = await hub.anonymous.call('GET /api/items', { query: { sort: '-createdAt', size: 200 } });
  let unfound = 0;
  for (const { id, title } of spread(latest, SEARCHED_PAGES)) {
    const query = { q: title, mode: 'keyword', scopes: `item:${id}` } as const;
    const { hits } = await hub.anonymous.call('GET /api/search', { query });
    if (hits.length === 0) unfound += 1;
  }
  return unfound;
}

async function measure(bench: Bench, corpus: Corpus): Promise<Run> {
  corpusFolder(corpus, bench.folders);
  const hub = await bench.emptyHub(corpus, EMBEDDING);
  // Loading takes the same time for any corpus. Left in, it would slow the small one and flatter the ratio.
  const loading = await timed(() => hub.command('member', 'add', 'reader@example.com', '--role', 'reader'));
  const started = performance.now();
  let ended = 0;
  const filling = bench.fill(hub, corpus).finally(() => (ended = performance.now()));
  const [{ created }, seen] = await Promise.all([filling, watch(hub, () => ended > 0)]);
  const unfound = await countUnfound(hub);
  const seconds = (ended - started - loading) / 1000;
  return { corpus, pages: created, seconds, perSecond: created / seconds, unfound, ...seen };
}

export const importSuite: Suite = {
  name: 'import',
  title: 'Import',
  async run(bench) {
    const small = await measure(bench, 'aws-small');
    const full = await measure(bench, 'aws-full');
    return {
      notes: [
        "`techdocs import` runs beside an empty hub with the default settings, while a reader fetches a page four times a second. The time is the whole command's, less that of a command which only loads the hub and adds a member. Memory is the resident size of both processes, database included.",
      ],
      tables: [
        {
          title: 'Embedded database',
          columns: [
            'Corpus',
            'Pages',
            'Seconds',
            'Pages a second',
            'Peak memory, MB',
            'Read p50, ms',
            'Read p95, ms',
            'Slowest read, ms',
          ],
          rows: [small, full].map((run) => [
            CORPORA[run.corpus],
            run.pages,
            run.seconds,
            run.perSecond,
            run.peakMegabytes,
            ...[0.5, 0.95, 1].map((share) => percentile(run.reads, share)),
          ]),
        },
      ],
      targets: [
        { what: 'Pages a second, AWS full', measured: full.perSecond, atLeast: 100 },
        {
          what: 'That rate against AWS small',
          measured: full.perSecond / small.perSecond,
          atLeast: 0.7,
          unit: '×',
        },
        { what: 'Peak memory of all processes', measured: full.peakMegabytes, atMost: 2048, unit: ' MB' },
        { what: 'Reads that failed meanwhile', measured: small.failedReads + full.failedReads, atMost: 0 },
        {
          what: `Of ${SEARCHED_PAGES} among the last pages written, those not found by keyword at once`,
          measured: full.unfound,
          atMost: 0,
        },
      ],
    };
  },
};
