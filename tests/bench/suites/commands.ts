import { cpSync, readdirSync } from 'node:fs';
import path from 'node:path';
import type { Bench } from '../bench';
import { corpusFolder } from '../corpora';
import { percentile, timed } from '../measure';
import { ratio, type Suite } from '../suite';

const PAGES = 86;
const TURNS = 3;

function smallSite(bench: Bench): string {
  const [from, to] = [corpusFolder('aws-small', bench.folders), path.join(bench.folders.work, 'corpora/few')];
  const pages = readdirSync(from, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.md'),
  );
  for (const name of pages.sort().slice(0, PAGES)) cpSync(path.join(from, name), path.join(to, name));
  return to;
}

/** Seconds of each turn, by command. */
async function measure(bench: Bench, site: string): Promise<Record<'member' | 'import', number[]>> {
  const hub = await bench.emptyHub('commands', { TECHDOCS_PASSWORD_COST: '10' });
  const seconds = async (...words: string[]): Promise<number> =>
    (await timed(() => hub.command(...words))) / 1000;
  const times = { member: [] as number[], import: [] as number[] };
  for (let turn = 0; turn < TURNS; turn += 1) {
    times.member.push(await seconds('member', 'add', `reader${turn}@example.com`, '--role', 'reader'));
    times.import.push(await seconds('import', site, '--collection', `docs-${turn}`));
  }
  return times;
}

export const commandsSuite: Suite = {
  name: 'commands',
  title: 'Commands beside a running hub',
  async run(bench) {
    const site = smallSite(bench);
    const [ours, released] = [await measure(bench, site), await measure(bench.release, site)];
    const commands = [
      ['`member add`', ours.member, released.member],
      [`\`import\` of ${PAGES} pages`, ours.import, released.import],
    ] as const;
    return {
      notes: [
        `The whole command, ${TURNS} times, beside a new hub on the embedded database. Each import makes a new collection of the same AWS pages. The hub's first import also starts its threads.`,
      ],
      tables: [
        {
          title: 'Seconds',
          columns: ['Command', 'The hub, first time', 'The hub, median', 'The release, median'],
          rows: commands.map(([name, own, theirs]) => [
            name,
            own[0] ?? NaN,
            percentile(own, 0.5),
            percentile(theirs, 0.5),
          ]),
        },
      ],
      targets: commands.map(([name, own, theirs]) =>
        ratio(`${name}, against the release`, percentile(own, 0.5), percentile(theirs, 0.5), {
          atMost: 0.25,
        }),
      ),
    };
  },
};
