import { mkdtempSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { readLines } from '../corpora';
import { Hub } from '../hub';
import { percentile, residentMegabytes, timed } from '../measure';
import { CLIENTS, KINDS, mixedLoad, type Material, type Outcome } from '../mixed-load';
import { withPostgres } from '../postgres';
import type { Suite, Target } from '../suite';

const WARM_UP_SECONDS = 10;
const SECONDS = 60;
/** All the clients are one member, whose searches would otherwise be limited. */
const SETTINGS = { TECHDOCS_SEARCHES_PER_MINUTE: '1000000' };

interface Run extends Outcome {
  database: string;
  /** The most that was resident in the second quarter of the run, and in the last. */
  early: number;
  late: number;
}

async function gather(hub: Hub, data: string): Promise<Material> {
  const pages = await hub.query<{ id: string }>(
    'SELECT document_id AS id FROM items WHERE source_path IS NOT NULL AND published_version IS NOT NULL ORDER BY md5(source_path)',
  );
  const itemIds = pages.map(({ id }) => id);
  const sample = await Promise.all(
    itemIds.slice(0, 51).map((id) => hub.admin.call('GET /api/items/:id', { params: { id } })),
  );
  const queries = readLines(path.join(data, 'relevance/aws-docs/queries.jsonl'));
  return {
    itemIds,
    questions: queries.map((line) => (JSON.parse(line) as { text: string }).text),
    markdown: sample.map(({ markdown }) => markdown).sort((a, b) => a.length - b.length)[25] ?? '',
    collectionId: (await hub.admin.call('POST /api/collections', { body: { slug: `load-${Date.now()}` } }))
      .id,
  };
}

async function measure(database: string, hub: Hub, material: Material): Promise<Run> {
  const warmUp = await mixedLoad(hub, material, WARM_UP_SECONDS);
  const samples: Promise<number>[] = [];
  const sampler = setInterval(() => samples.push(residentMegabytes(hub.pids)), 1000);
  const { times, errors } = await mixedLoad(hub, material, SECONDS).finally(() => clearInterval(sampler));
  const resident = await Promise.all(samples);
  const quarter = Math.floor(resident.length / 4);
  const [early, late] = [
    Math.max(...resident.slice(quarter, 2 * quarter)),
    Math.max(...resident.slice(-quarter)),
  ];
  return { database, times, errors: [...warmUp.errors, ...errors], early, late };
}

/** Seconds that a backup takes, and the longest that a reader waits meanwhile. */
async function backUp(hub: Hub, file: string, id: string): Promise<{ seconds: number; longestWait: number }> {
  let [longestWait, running] = [0, true];
  const backup = timed(() => hub.command('backup', file)).finally(() => (running = false));
  async function read(): Promise<void> {
    while (running) {
      longestWait = Math.max(
        longestWait,
        await timed(() => hub.anonymous.call('GET /api/items/:id', { params: { id } })),
      );
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
  const [milliseconds] = await Promise.all([backup, read()]);
  return { seconds: milliseconds / 1000, longestWait: longestWait / 1000 };
}

function targets({ database, errors, early, late }: Run): Target[] {
  return [
    { what: `${database}: failed requests`, measured: errors.length, atMost: 0 },
    {
      what: `${database}: memory, last quarter against second`,
      measured: late / early,
      atMost: 1.1,
      unit: '×',
    },
  ];
}

export const loadSuite: Suite = {
  name: 'load',
  title: 'Load',
  async run(bench) {
    const hub = await bench.hub('aws-full', SETTINGS);
    const material = await gather(hub, bench.folders.data);
    const folder = mkdtempSync(path.join(bench.folders.work, 'load-'));
    const file = path.join(folder, 'hub.tar');
    const runs = [await measure('Embedded', hub, material)];
    const backup = await backUp(hub, file, material.itemIds[0] ?? '');
    await bench.stop();

    const restoreSeconds = await withPostgres(async (DATABASE_URL) => {
      const moved = new Hub(path.join(folder, 'server'), { ...hub.chosen, DATABASE_URL });
      const milliseconds = await timed(() => moved.command('restore', file));
      try {
        await moved.query('VACUUM');
        await moved.query('CHECKPOINT');
        await moved.start();
        runs.push(await measure('Server', moved, material));
      } finally {
        await moved.stop();
      }
      return milliseconds / 1000;
    });
    const megabytes = statSync(file).size / 2 ** 20;
    rmSync(folder, { recursive: true });

    return {
      notes: [
        `${CLIENTS} clients, signed in as a super admin, each send a request as soon as they have an answer, for ${SECONDS} s after a warm-up of ${WARM_UP_SECONDS} s. 80% read a page of AWS full, all pages in turn; 15% search it by keyword; 5% create, save, submit or approve a page of median length. Embedding is off. The clients and the Postgres server, with fsync on, share the hub's cores. Memory is the hub's process, which includes the embedded database but not the server.`,
        ...runs.flatMap(({ database, errors }) =>
          errors.slice(0, 1).map((error) => `${database}, the first error: ${error}`),
        ),
      ],
      tables: [
        {
          title: 'Mixed requests',
          columns: [
            'Database',
            'Requests a second',
            ...KINDS.flatMap((kind) => [`${kind} p50, ms`, `${kind} p95, ms`]),
            'MB, second quarter',
            'MB, last quarter',
          ],
          rows: runs.map(({ database, times, early, late }) => [
            database,
            KINDS.reduce((sum, kind) => sum + times[kind].length, 0) / SECONDS,
            ...KINDS.flatMap((kind) => [percentile(times[kind], 0.5), percentile(times[kind], 0.95)]),
            early,
            late,
          ]),
        },
        {
          title: 'Moving from the embedded database to the server',
          columns: ['Backup, s', "A reader's longest wait meanwhile, s", 'File, MB', 'Restore, s'],
          rows: [[backup.seconds, backup.longestWait, megabytes, restoreSeconds]],
        },
      ],
      targets: runs.flatMap(targets),
    };
  },
};
