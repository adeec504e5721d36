import { rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { type Bench, EMBEDDING } from '../bench';
import { CORPORA, type Corpus, corpusFolder } from '../corpora';
import { call } from '../http';
import type { Hub } from '../hub';
import { percentile, residentMegabytes, spread, timed } from '../measure';
import { ratio, type Suite } from '../suite';

const PAUSE_MS = 250;
const SEARCHED_PAGES = 20;

interface Watch {
  reads: number[];
  /** Of the same pages, as the reader draws them. */
  drawn: number[];
  failedReads: number;
  peakMegabytes: number;
}

interface Run extends Watch {
  name: string;
  pages: number;
  seconds: number;
  perSecond: number;
  unfound: number;
}

/** Reads one of the first pages to arrive, again and again, and weighs the processes. */
async function watch(hub: Hub, isOver: () => boolean, draws = true): Promise<Watch> {
  const seen: Watch = { reads: [], drawn: [], failedReads: 0, peakMegabytes: 0 };
  let pages: { id: string; url: string }[] = [];
  for (let turn = 0; !isOver(); turn++) {
    const { id, url = '' } = pages[turn % pages.length] ?? {};
    try {
      if (!id) pages = await hub.anonymous.call('GET /api/items', { query: { size: 100 } });
      else if (draws && turn % 3 === 0) seen.drawn.push(await timed(() => call(hub.url + url)));
      else seen.reads.push(await timed(() => hub.anonymous.call('GET /api/items/:id', { params: { id } })));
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

async function measure(bench: Bench, corpus: Corpus, name: string, draws = true): Promise<Run> {
  corpusFolder(corpus, bench.folders);
  const hub = await bench.emptyHub(corpus, EMBEDDING);
  const started = performance.now();
  let ended = 0;
  const filling = bench.fill(hub, corpus).finally(() => (ended = performance.now()));
  const [{ created }, seen] = await Promise.all([filling, watch(hub, () => ended > 0, draws)]);
  const unfound = await countUnfound(hub);
  const seconds = (ended - started) / 1000;
  return { name, pages: created, seconds, perSecond: created / seconds, unfound, ...seen };
}

async function backUp(hub: Hub): Promise<Run> {
  const file = path.join(hub.folder, 'backup.tar');
  let isOver = false;
  const saving = timed(() => hub.command('backup', file)).finally(() => (isOver = true));
  const [ms, seen] = await Promise.all([saving, watch(hub, () => isOver)]);
  rmSync(file);
  const pages = Number((await hub.query<{ count: string }>('SELECT count(*) FROM items'))[0]?.count);
  return {
    name: 'A backup of AWS full',
    pages,
    seconds: ms / 1000,
    perSecond: (1000 * pages) / ms,
    unfound: 0,
    ...seen,
  };
}

export const importSuite: Suite = {
  name: 'import',
  title: 'Import and backup',
  async run(bench) {
    const small = await measure(bench, 'aws-small', CORPORA['aws-small']);
    const released = await measure(bench.release, 'aws-small', 'AWS small, the release', false);
    const full = await measure(bench, 'aws-full', CORPORA['aws-full']);
    const backup = await backUp(await bench.hub('aws-full'));
    return {
      notes: [
        "`techdocs import` runs beside an empty hub with the default settings, while a reader fetches a page four times a second: through the API, and every third time as the reader draws it, which the release does not. The time is the whole command's. Memory is the resident size of both processes, database included.",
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
            'Drawn page p95, ms',
          ],
          rows: [small, released, full, backup].map((run) => [
            run.name,
            run.pages,
            run.seconds,
            run.perSecond,
            run.peakMegabytes,
            ...[0.5, 0.95, 1].map((share) => percentile(run.reads, share)),
            run.drawn.length > 0 ? percentile(run.drawn, 0.95) : '',
          ]),
        },
      ],
      targets: [
        { what: 'Pages a second, AWS full', measured: full.perSecond, atLeast: 100 },
        ratio(
          "A read's p95 during the import, against the release",
          percentile(small.reads, 0.95),
          percentile(released.reads, 0.95),
          { atMost: 0.25 },
        ),
        { what: 'Peak memory of all processes', measured: full.peakMegabytes, atMost: 2048, unit: ' MB' },
        {
          what: 'Reads that failed meanwhile',
          measured: small.failedReads + full.failedReads + backup.failedReads,
          atMost: 0,
        },
        {
          what: `Of ${SEARCHED_PAGES} among the last pages written, those not found by keyword at once`,
          measured: full.unfound,
          atMost: 0,
        },
      ],
    };
  },
};
