import type { Bench } from '../bench';
import { CORPORA } from '../corpora';
import { percentile } from '../measure';
import { ndcg, relevanceSet } from '../relevance';
import type { Suite } from '../suite';
import { embeddedHub } from '../vectors';

interface Run {
  name: string;
  gains: number[];
  times: number[];
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

async function measure(bench: Bench, corpus: 'scifact' | 'aws-small', rerank: boolean): Promise<Run> {
  const hub = await embeddedHub(bench, corpus);
  const run: Run = { name: `${CORPORA[corpus]}, ${rerank ? 'reranked' : 'hybrid'}`, gains: [], times: [] };
  for (const { text: q, relevant } of relevanceSet(
    bench.folders,
    corpus === 'scifact' ? corpus : 'aws-docs',
  )) {
    const start = performance.now();
    const { hits, degraded } = await hub.anonymous.call('GET /api/search', { query: { q, rerank } });
    run.times.push(performance.now() - start);
    // A query may be taken for another language, and is then answered without the model, as a user's would be.
    if (degraded && !degraded.includes('only English')) throw new Error(`Search is degraded: ${degraded}`);
    run.gains.push(
      ndcg(
        hits.map(({ sourcePath }) => sourcePath),
        relevant,
      ),
    );
  }
  return run;
}

export const rerankSuite: Suite = {
  name: 'rerank',
  title: 'Search: reranking',
  async run(bench) {
    const [aws, awsReranked, scifact, scifactReranked] = [
      await measure(bench, 'aws-small', false),
      await measure(bench, 'aws-small', true),
      await measure(bench, 'scifact', false),
      await measure(bench, 'scifact', true),
    ];
    return {
      notes: [
        '`GET /api/search`, with and without `rerank`. Constants were chosen on the first, third, fifth… question of AWS small; the others are held out.',
      ],
      tables: [
        {
          title: 'nDCG@10 and time',
          columns: ['Search', 'All questions', 'Second, fourth…', 'Median, ms', 'p95, ms'],
          rows: [aws, awsReranked, scifact, scifactReranked].map(({ name, gains, times }) => [
            name,
            mean(gains),
            mean(gains.filter((_, at) => at % 2 === 1)),
            percentile(times, 0.5),
            percentile(times, 0.95),
          ]),
        },
      ],
      targets: [
        { what: 'Reranked, AWS small', measured: mean(awsReranked.gains), atLeast: 0.84 },
        {
          what: 'Reranked less hybrid, SciFact',
          measured: mean(scifactReranked.gains) - mean(scifact.gains),
          atLeast: 0,
        },
        { what: 'p95, AWS small', measured: percentile(awsReranked.times, 0.95), atMost: 500, unit: ' ms' },
      ],
    };
  },
};
