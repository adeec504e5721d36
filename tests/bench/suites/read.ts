import { percentile, throughput, type Throughput } from '../measure';
import { settle } from '../searching';
import { fillStock, STOCK_PATH } from '../stock';
import { ratio, type Suite } from '../suite';

const ROUNDS = 3;
const SECONDS = 4;

interface Side {
  name: string;
  paths: string[];
  rounds: Throughput[];
}

function median({ rounds }: Side, figure: keyof Throughput = 'perSecond'): number {
  return percentile(
    rounds.map((round) => round[figure]),
    0.5,
  );
}

export const readSuite: Suite = {
  name: 'read',
  title: 'Reading a published page',
  async run(bench) {
    const hub = await bench.hub('aws-small');
    const ids = await fillStock(hub);
    await settle(hub);
    const side = (name: string, paths: string[]): Side => ({ name, paths, rounds: [] });
    const ours = side(
      'The hub, `GET /api/items/:id`',
      ids.map((id) => `/api/items/${id}`),
    );
    const stock = side(
      'Stock Strapi, `findOne`',
      ids.map((id) => `${STOCK_PATH}/${id}`),
    );
    const health = side('`/healthz`, which reads nothing', ['/healthz']);
    const sides = [ours, stock, health];
    for (const { paths } of [ours, ...sides]) await throughput(hub.url, paths, SECONDS);
    for (let round = 0; round < ROUNDS; round += 1) {
      for (const { paths, rounds } of sides) rounds.push(await throughput(hub.url, paths, SECONDS));
    }
    return {
      notes: [
        `Sixteen signed-out connections ask for all ${ids.length.toLocaleString('en')} pages of AWS small in turn. The stock route serves the same Markdown, HTML and contents list from a plain content type, in the same process and database, open to Strapi's Public role. After a warm-up, each takes ${ROUNDS} turns of ${SECONDS} s; the figures are the medians.`,
      ],
      tables: [
        {
          title: 'Embedded database',
          columns: ['Route', 'Requests a second', 'p50, ms', 'p99, ms'],
          rows: sides.map((one) => [one.name, median(one), median(one, 'p50'), median(one, 'p99')]),
        },
      ],
      targets: [
        ratio('Requests a second, against stock `findOne`', median(ours), median(stock), { atLeast: 5 }),
        ratio('Requests a second, against `/healthz`', median(ours), median(health), { atLeast: 0.55 }),
      ],
    };
  },
};
