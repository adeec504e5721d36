import type { ImportReport } from '../../../src/contracts/imports';
import { Hub, ROOT } from '../../support/hub';
import { corpusFolder } from '../corpora';
import { percentile, timed } from '../measure';
import { buildRelease, RELEASE } from '../release';
import type { Suite } from '../suite';

const TURNS = 3;

async function importSeconds(root: string, folder: string): Promise<{ seconds: number; pages: number }> {
  const hub = new Hub({ TECHDOCS_EMBEDDING_MODEL: 'off' }, root);
  hub.flags = [];
  const run = async (...words: string[]): Promise<string> => {
    const { code, stdout, stderr } = await hub.run(words);
    if (code !== 0) throw new Error(stderr);
    return stdout;
  };
  try {
    await run('member', 'add', 'reader@example.com', '--role', 'reader');
    let output = '';
    const ms = await timed(
      async () => (output = await run('import', folder, '--collection', 'docs', '--json')),
    );
    return { seconds: ms / 1000, pages: (JSON.parse(output) as ImportReport).created };
  } finally {
    await hub.remove();
  }
}

export const releaseSuite: Suite = {
  name: 'release',
  title: 'Against the last release',
  async run(bench) {
    await bench.stop();
    const folder = corpusFolder('aws-small', bench.folders);
    const sides = [
      { name: 'This checkout', root: ROOT, seconds: [] as number[], pages: 0 },
      {
        name: `The release, ${RELEASE}`,
        root: buildRelease(bench.folders.work),
        seconds: [] as number[],
        pages: 0,
      },
    ] as const;
    for (let turn = 0; turn < TURNS; turn += 1) {
      for (const side of turn % 2 === 0 ? sides : sides.toReversed()) {
        bench.say(`importing with ${side.name}`);
        const { seconds, pages } = await importSeconds(side.root, folder);
        side.seconds.push(seconds);
        Object.assign(side, { pages });
      }
    }
    const [ours = NaN, released = NaN] = sides.map(({ seconds }) => percentile(seconds, 0.5));
    return {
      notes: [
        `The whole of \`techdocs import\` on AWS small, into a new embedded database that has been opened once. The two take ${TURNS} turns each, and the medians are compared.`,
      ],
      tables: [
        {
          title: 'Import',
          columns: ['Hub', 'Pages', 'Median, s', 'Fastest, s', 'Slowest, s'],
          rows: sides.map(({ name, pages, seconds }) => [
            name,
            pages,
            ...[0.5, 0, 1].map((share) => percentile(seconds, share)),
          ]),
        },
      ],
      targets: [
        { what: "Time to import, against the release's", measured: ours / released, atMost: 1, unit: '×' },
      ],
    };
  },
};
