import type { Bench } from '../bench';
import type { Corpus } from '../corpora';
import { coCitedAbstracts, linkingParagraphs, type LongQuestion, siblingParagraphs } from '../long-questions';
import { percentile, timed } from '../measure';
import { plainBm25 } from '../plain-bm25';
import { ndcg } from '../relevance';
import type { Suite } from '../suite';

const AWS_PARAGRAPHS = 200;

interface Scores {
  name: string;
  queries: number;
  plain: number;
  keyword: number;
  milliseconds: number;
}

async function measure(
  bench: Bench,
  name: string,
  corpus: Corpus,
  questions: LongQuestion[],
): Promise<Scores> {
  const hub = await bench.hub(corpus);
  const baseline = await plainBm25(hub);
  const sums = { plain: 0, keyword: 0 };
  const times: number[] = [];
  for (const { text: q, relevant, source } of questions) {
    const score = (ranked: (string | null)[]): number =>
      ndcg(
        ranked.filter((page) => page !== source),
        relevant,
      ) / questions.length;
    sums.plain += score(await baseline(q));
    times.push(
      await timed(async () => {
        const { hits } = await hub.anonymous.call('POST /api/search', {
          body: { q, mode: 'keyword', k: 11 },
        });
        sums.keyword += score(hits.map((hit) => hit.sourcePath));
      }),
    );
  }
  return { name, queries: questions.length, ...sums, milliseconds: percentile(times, 0.5) };
}

export const longQueriesSuite: Suite = {
  name: 'long-queries',
  title: 'Search: long queries',
  async run(bench) {
    const { folders } = bench;
    const sets = [
      await measure(bench, 'AWS small', 'aws-small', linkingParagraphs(folders, AWS_PARAGRAPHS)),
      await measure(bench, 'SciFact', 'scifact', coCitedAbstracts(folders)),
      await measure(bench, 'XQuAD, English', 'xquad-en', siblingParagraphs(folders)),
    ];
    return {
      notes: [
        "A whole paragraph is the query, and its own page does not count. The answers are, for AWS small, the pages that the paragraph links to, with the links' words cut out; for SciFact, the abstracts that bear on the same claim; for XQuAD, the other paragraphs of the article. The baseline is textbook BM25 over all the words, with Postgres's English stems and stop words.",
      ],
      tables: [
        {
          title: 'nDCG@10',
          columns: ['Pages', 'Queries', 'Plain BM25', 'Keyword', 'Keyword p50, ms'],
          rows: sets.map(({ name, queries, plain, keyword, milliseconds }) => [
            name,
            queries,
            plain,
            keyword,
            milliseconds,
          ]),
        },
      ],
      targets: sets.map(({ name, plain, keyword }) => ({
        what: `Keyword against plain BM25, ${name}`,
        measured: keyword / plain,
        atLeast: 1,
        unit: '×',
      })),
    };
  },
};
