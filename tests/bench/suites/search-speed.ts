import type { SearchMode } from '../../../src/contracts/search';
import type { Hub } from '../hub';
import { percentile, spread, timed } from '../measure';
import { relevanceSet } from '../relevance';
import { latencies, settle, titleQueries } from '../searching';
import { fillStock, STOCK_PATH } from '../stock';
import type { Suite } from '../suite';
import { embeddedHub } from '../vectors';

const TITLES = 200;
const STOCK_QUERIES = 5;

type Times = Record<'questions' | 'titles', number[]>;

async function measure(hub: Hub, questions: string[], mode: SearchMode): Promise<Times> {
  const titles = await titleQueries(hub, 2 * TITLES);
  await settle(hub);
  await latencies(hub, titles.slice(TITLES), mode);
  return {
    titles: await latencies(hub, titles.slice(0, TITLES), mode),
    questions: await latencies(hub, questions, mode),
  };
}

async function stockSearch(hub: Hub, questions: string[]): Promise<number[]> {
  await fillStock(hub);
  const times: number[] = [];
  for (const q of spread(questions, STOCK_QUERIES)) {
    const ask = async (): Promise<void> => {
      const response = await fetch(`${hub.url}${STOCK_PATH}?_q=${encodeURIComponent(q)}`);
      if (!response.ok) throw new Error(`Stock search answered ${response.status}.`);
      await response.json();
    };
    times.push(await timed(ask));
  }
  return times;
}

export const searchSpeedSuite: Suite = {
  name: 'search-speed',
  title: 'Search: speed',
  async run(bench) {
    const questions = relevanceSet(bench.folders, 'aws-docs').map(({ text }) => text);
    const smallHub = await embeddedHub(bench, 'aws-small');
    // Hybrid goes first, so that whatever the first pass warms works against it.
    const hybrid = await measure(smallHub, questions, 'hybrid');
    const small = await measure(smallHub, questions, 'keyword');
    const fullHub = await bench.hub('aws-full');
    const full = await measure(fullHub, questions, 'keyword');
    const stock = percentile(await stockSearch(fullHub, questions), 0.5);

    const p95 = (times: Times): number => percentile(times.questions, 0.95);
    const row = (name: string, times: Times): (string | number)[] => [
      name,
      ...[times.questions, times.titles].flatMap((some) => [percentile(some, 0.5), percentile(some, 0.95)]),
    ];
    return {
      notes: [
        `One signed-out client sends each query once, after a warm-up on ${TITLES} others; the hub keeps no cache of results. Each answer has ten hits with snippets, and facets. The targets are on the ${questions.length} AWS questions; ${TITLES} page titles stand for short queries. Stock Strapi's \`_q\` gets ${STOCK_QUERIES} of the questions, on a plain content type with the same pages.`,
      ],
      tables: [
        {
          title: 'Milliseconds, embedded database',
          columns: ['Search', 'Questions, p50', 'Questions, p95', 'Titles, p50', 'Titles, p95'],
          rows: [
            row('Keyword, AWS small', small),
            row('Hybrid, AWS small', hybrid),
            row('Keyword, AWS full', full),
            ['Stock `_q`, AWS full', stock, '', '', ''],
          ],
        },
      ],
      targets: [
        {
          what: "Stock `_q`'s median against keyword's p95, AWS full",
          measured: stock / p95(full),
          atLeast: 30,
          unit: '×',
        },
        {
          what: "Keyword's p95, AWS full against AWS small",
          measured: p95(full) / p95(small),
          atMost: 2.5,
          unit: '×',
        },
        {
          what: "Hybrid's p95 against keyword's, AWS small",
          measured: p95(hybrid) / p95(small),
          atMost: 3,
          unit: '×',
        },
      ],
    };
  },
};
