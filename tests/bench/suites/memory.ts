import { setTimeout } from 'node:timers/promises';
import type { Bench } from '../bench';
import type { Hub } from '../hub';
import { residentMegabytes } from '../measure';
import { gather, mixedLoad } from '../mixed-load';
import { ratio, type Suite } from '../suite';
import { embeddedHub } from '../vectors';

const MINUTES = { full: 10, small: 2 };
const REST_MS = 5000;

interface Sizes {
  idle: number;
  /** The most that was resident in each quarter of the run. */
  quarters: number[];
  requests: number;
  errors: number;
}

async function measure(bench: Bench, hub: Hub, minutes: number): Promise<Sizes> {
  const material = await gather(bench, hub);
  await hub.anonymous.call('GET /api/search', { query: { q: 'loaded' } });
  await setTimeout(REST_MS);
  const idle = await residentMegabytes(hub.pids);
  const samples: Promise<number>[] = [];
  const sampler = setInterval(() => samples.push(residentMegabytes(hub.pids)), 2000);
  const { times, errors } = await mixedLoad(hub, material, 60 * minutes).finally(() =>
    clearInterval(sampler),
  );
  const resident = await Promise.all(samples);
  const size = resident.length / 4;
  const quarters = [0, 1, 2, 3].map((quarter) =>
    Math.max(...resident.slice(quarter * size, (quarter + 1) * size)),
  );
  return { idle, quarters, requests: Object.values(times).flat().length, errors: errors.length };
}

export const memorySuite: Suite = {
  name: 'memory',
  title: 'Memory',
  async run(bench) {
    const small = await measure(bench, await embeddedHub(bench, 'aws-small'), MINUTES.small);
    const full = {
      embedded: await measure(bench, await bench.hubOn('embedded', 'aws-full'), MINUTES.full),
      server: await measure(bench, await bench.hubOn('server', 'aws-full'), MINUTES.full),
    };
    const row = (name: string, { requests, idle, quarters }: Sizes): (string | number)[] => [
      name,
      requests,
      idle,
      ...quarters,
    ];
    return {
      notes: [
        `The resident size of the hub's process, which includes the embedded database but not a server: idle, with its index loaded, and at most in each quarter of the mixed load above. That runs for ${MINUTES.full} minutes on AWS full, with embedding off, and for ${MINUTES.small} on AWS small, with the default settings.`,
      ],
      tables: [
        {
          title: 'Megabytes',
          columns: ['Hub', 'Requests', 'Idle', 'First quarter', 'Second', 'Third', 'Last'],
          rows: [
            row('AWS small, embedded, with the model', small),
            ...Object.entries(full).map(([database, sizes]) => row(`AWS full, ${database}`, sizes)),
          ],
        },
      ],
      targets: [
        ...Object.entries(full).map(([database, { quarters }]) =>
          ratio(`Last quarter against second, ${database}`, quarters[3] ?? NaN, quarters[1] ?? NaN, {
            atMost: 1.1,
          }),
        ),
        { what: 'AWS small under load', measured: Math.max(...small.quarters), atMost: 1024, unit: ' MB' },
        {
          what: 'Failed requests',
          measured: small.errors + full.embedded.errors + full.server.errors,
          atMost: 0,
        },
      ],
    };
  },
};
