import type { Bench, Database } from '../bench';
import { percentile } from '../measure';
import { CLIENTS, gather, KINDS, mixedLoad, type Outcome } from '../mixed-load';
import { ratio, type Suite, type Target } from '../suite';

const WARM_UP_SECONDS = 15;
const SECONDS = 40;
/** How many times the release's throughput is wanted. */
const GAINS: Record<Database, number> = { embedded: 4, server: 3 };

async function measure(bench: Bench, database: Database): Promise<Outcome> {
  const hub = await bench.hubOn(database, 'aws-full');
  const material = await gather(bench, hub);
  const warmUp = await mixedLoad(hub, material, WARM_UP_SECONDS);
  const { times, errors } = await mixedLoad(hub, material, SECONDS);
  return { times, errors: [...warmUp.errors, ...errors] };
}

function perSecond({ times }: Outcome): number {
  return KINDS.reduce((sum, kind) => sum + times[kind].length, 0) / SECONDS;
}

function targets(database: Database, ours: Outcome, released: Outcome): Target[] {
  const slowRead = ({ times }: Outcome): number => percentile(times.read, 0.95);
  return [
    ratio(`Throughput, ${database}, against the release`, perSecond(ours), perSecond(released), {
      atLeast: GAINS[database],
    }),
    ratio(`A read's p95, ${database}, against the release`, slowRead(ours), slowRead(released), {
      atMost: 0.1,
    }),
    { what: `Failed requests, ${database}`, measured: ours.errors.length, atMost: 0 },
  ];
}

export const loadSuite: Suite = {
  name: 'load',
  title: 'Load',
  async run(bench) {
    const runs = [];
    for (const database of ['embedded', 'server'] as const)
      runs.push({
        database,
        ours: await measure(bench, database),
        released: await measure(bench.release, database),
      });
    const row = (name: string, outcome: Outcome): (string | number)[] => [
      name,
      perSecond(outcome),
      ...KINDS.flatMap((kind) => [
        percentile(outcome.times[kind], 0.5),
        percentile(outcome.times[kind], 0.95),
      ]),
    ];
    return {
      notes: [
        `${CLIENTS} clients, signed in as a super admin, each send a request as soon as they have an answer, for ${SECONDS} s after a warm-up of ${WARM_UP_SECONDS} s. 80% read a page of AWS full, all pages in turn; 15% search it by keyword; 5% create, save, submit or approve a page of median length. Embedding is off. The clients and the Postgres server, with fsync on, share the hub's cores.`,
        ...runs.flatMap(({ database, ours }) =>
          ours.errors.slice(0, 1).map((error) => `The first error, ${database}: ${error}`),
        ),
      ],
      tables: [
        {
          title: 'Mixed requests; times in milliseconds',
          columns: ['Hub', 'Requests a second', ...KINDS.flatMap((kind) => [`${kind} p50`, `${kind} p95`])],
          rows: runs.flatMap(({ database, ours, released }) => [
            row(`The hub, ${database}`, ours),
            row(`The release, ${database}`, released),
          ]),
        },
      ],
      targets: runs.flatMap(({ database, ours, released }) => targets(database, ours, released)),
    };
  },
};
