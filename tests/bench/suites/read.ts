import { percentile, spread, throughput, type Throughput } from '../measure';
import { fillStock, STOCK_PATH } from '../stock';
import type { Suite } from '../suite';

const PAGES = 2000;
const ROUNDS = 3;
const SECONDS = 4;

function median(rounds: Throughput[], figure: keyof Throughput): number {
  return percentile(
    rounds.map((round) => round[figure]),
    0.5,
  );
}

export const readSuite: Suite = {
  name: 'read',
  title: 'Reading a published page',
  async run(bench) {
    const hub = await bench.hub('aws-full');
    const ids = spread(await fillStock(hub), PAGES);
    const side = (name: string, prefix: string): { name: string; paths: string[]; rounds: Throughput[] } => ({
      name,
      paths: ids.map((id) => `${prefix}/${id}`),
      rounds: [],
    });
    const ours = side('The hub, `GET /api/items/:id`', '/api/items');
    const stock = side('Stock Strapi, `findOne`', STOCK_PATH);
    for (const { paths } of [ours, stock]) await throughput(hub.url, paths, SECONDS);
    for (let round = 0; round < ROUNDS; round += 1) {
      for (const { paths, rounds } of [ours, stock]) rounds.push(await throughput(hub.url, paths, SECONDS));
    }
    return {
      notes: [
        `Sixteen signed-out connections ask for ${ids.length.toLocaleString('en')} pages of AWS full in turn. The stock routes serve the same Markdown, HTML and contents list from a plain content type, in the same process and database, open to Strapi's Public role. After a warm-up, the two take ${ROUNDS} turns of ${SECONDS} s each; the figures are the medians.`,
      ],
      tables: [
        {
          title: 'Embedded database',
          columns: ['Route', 'Requests a second', 'p50, ms', 'p99, ms'],
          rows: [ours, stock].map(({ name, rounds }) => [
            name,
            median(rounds, 'perSecond'),
            median(rounds, 'p50'),
            median(rounds, 'p99'),
          ]),
        },
      ],
      targets: [
        {
          what: 'Requests a second, against stock `findOne`',
          measured: median(ours.rounds, 'perSecond') / median(stock.rounds, 'perSecond'),
          atLeast: 5,
          unit: '×',
        },
      ],
    };
  },
};
