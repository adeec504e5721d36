import type { Bench } from '../bench';
import type { Hub } from '../hub';
import { residentMegabytes, timed } from '../measure';
import { engineOf, queriesFor, speedOf, type Queries, type Speed } from '../searching';
import { ratio, type Suite, type Target } from '../suite';
import { arrange, COPIES, multiply } from '../tenfold';

interface Run {
  name: string;
  pages: number;
  /** Seconds from the start until it serves, and until every tenant has answered a search. */
  ready: number;
  searching: number;
  megabytes: number;
  speed: Speed;
}

/** Starts the hub again, so that it loads its index. The queries go to the tenants in turn. */
async function measure(name: string, hub: Hub, tenants: string[], queries: Queries): Promise<Run> {
  await hub.stop();
  const ready = await timed(() => hub.start());
  const engines = tenants.map((tenant) => engineOf(hub, 'keyword', tenant));
  const loading = await timed(() => Promise.all(engines.map((engine) => engine('loaded'))));
  let turn = 0;
  const speed = await speedOf(async (q) => (await engines[turn++ % engines.length]?.(q)) ?? [], queries);
  const [counted] = await hub.query<{ count: string }>('SELECT count(*) FROM items');
  const megabytes = await residentMegabytes(hub.pids);
  return {
    name,
    pages: Number(counted?.count),
    ready: ready / 1000,
    searching: (ready + loading) / 1000,
    megabytes,
    speed,
  };
}

async function tenfoldHub(bench: Bench): Promise<Hub> {
  const hub = await bench.hubOn('server', 'aws-full', 'tenfold');
  bench.say(`copying it ${COPIES - 1} times`);
  await multiply(hub);
  return hub;
}

function targets({ name, speed, megabytes, pages, ready }: Run, base: Run): Target[] {
  return [
    ratio(`${name}: questions' p95, against AWS full`, speed.questions.p95, base.speed.questions.p95, {
      atMost: 2.5,
    }),
    ratio(`${name}: titles' p95, against AWS full`, speed.titles.p95, base.speed.titles.p95, { atMost: 2.5 }),
    ratio(`${name}: memory, against AWS full`, megabytes, base.megabytes, { atMost: pages / base.pages }),
    ratio(`${name}: time until it serves, against AWS full`, ready, base.ready, { atMost: 1.5 }),
  ];
}

export const scaleSuite: Suite = {
  name: 'scale',
  title: 'Ten times AWS full',
  async run(bench) {
    const single = await bench.hubOn('server', 'aws-full');
    const queries = await queriesFor(bench, single);
    const base = await measure('AWS full', single, ['default'], queries);
    const hub = await tenfoldHub(bench);
    const larger = [
      await measure('One tenant', hub, await arrange(hub, false), queries),
      await measure('Ten tenants', hub, await arrange(hub, true), queries),
    ];
    return {
      notes: [
        "On a Postgres server with its default settings, by keyword, with embedding off; queries as under Search: speed. AWS full is imported once and copied in SQL, so the vocabulary does not grow with the pages. Memory is the hub's process, after the searches.",
      ],
      tables: [
        {
          title: 'Server',
          columns: [
            'Hub',
            'Pages',
            'Serves after, s',
            'Searches after, s',
            'MB',
            'Questions, p50',
            'Questions, p95',
            'Titles, p50',
            'Titles, p95',
          ],
          rows: [base, ...larger].map(
            ({ name, pages, ready, searching, megabytes, speed: { questions, titles } }) => [
              ...[name, pages, ready, searching, megabytes],
              ...[questions, titles].flatMap(({ p50, p95 }) => [p50, p95]),
            ],
          ),
        },
      ],
      targets: larger.flatMap((run) => targets(run, base)),
    };
  },
};
