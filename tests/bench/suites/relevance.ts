import type { SearchMode } from '../../../src/contracts/search';
import type { Bench } from '../bench';
import { CORPORA } from '../corpora';
import type { Hub } from '../hub';
import { ndcg, type Question, relevanceSet } from '../relevance';
import { search } from '../searching';
import type { Suite } from '../suite';
import { embeddedHub } from '../vectors';

type Scores = Record<SearchMode | 'tsRank' | 'recall' | 'queries', number>;
type Ranker = (q: string) => Promise<(string | null)[]>;

const RECALL_QUERIES = 60;

const USUAL_INDEX = `
  DROP TABLE IF EXISTS usual_search;
  CREATE TABLE usual_search AS
    SELECT i.source_path, to_tsvector('english', v.title || ' ' || v.markdown) AS words
    FROM items i JOIN item_versions v ON v.item_id = i.document_id AND v.number = i.published_version;
  CREATE INDEX ON usual_search USING gin (words)`;
const USUAL_SEARCH = `
  SELECT source_path FROM usual_search WHERE words @@ plainto_tsquery('english', $1)
  ORDER BY ts_rank(words, plainto_tsquery('english', $1)) DESC, source_path LIMIT 10`;

async function meanNdcg(questions: Question[], rank: Ranker): Promise<number> {
  let sum = 0;
  for (const { text, relevant } of questions) sum += ndcg(await rank(text), relevant);
  return sum / questions.length;
}

async function usualSearch(hub: Hub, questions: Question[]): Promise<number> {
  await hub.query(USUAL_INDEX);
  const score = await meanNdcg(questions, async (q) =>
    (await hub.query<{ source_path: string }>(USUAL_SEARCH, [q])).map((row) => row.source_path),
  );
  await hub.query('DROP TABLE usual_search');
  return score;
}

/** The share of an exact scan's first ten that the index finds too. */
async function recall(hub: Hub, questions: Question[]): Promise<number> {
  let [found, all] = [0, 0];
  for (const { text: q } of questions.slice(0, RECALL_QUERIES)) {
    const exact = await hub.admin.call('GET /api/search', { query: { q, mode: 'semantic', exact: true } });
    const indexed = new Set((await search(hub, q, 'semantic')).hits.map(({ id }) => id));
    found += exact.hits.filter(({ id }) => indexed.has(id)).length;
    all += exact.hits.length;
  }
  return (100 * found) / all;
}

async function measure(bench: Bench, corpus: 'scifact' | 'aws-small'): Promise<Scores> {
  const hub = await embeddedHub(bench, corpus);
  const questions = relevanceSet(bench.folders, corpus === 'scifact' ? corpus : 'aws-docs');
  const by = (mode: SearchMode): Promise<number> =>
    meanNdcg(questions, async (q) => (await search(hub, q, mode)).hits.map((hit) => hit.sourcePath));
  return {
    queries: questions.length,
    keyword: await by('keyword'),
    semantic: await by('semantic'),
    hybrid: await by('hybrid'),
    recall: await recall(hub, questions),
    tsRank: await usualSearch(hub, questions),
  };
}

export const relevanceSuite: Suite = {
  name: 'relevance',
  title: 'Search: relevance',
  async run(bench) {
    const scifact = await measure(bench, 'scifact');
    const aws = await measure(bench, 'aws-small');
    const row = (name: string, figure: keyof Scores): (string | number)[] => [
      name,
      scifact[figure],
      aws[figure],
    ];
    return {
      notes: [
        `SciFact has ${scifact.queries} queries and AWS small ${aws.queries}, labelled by the data sets' authors. The hub answers through \`GET /api/search\`, with its default settings. The baseline is the usual Postgres search on the same pages: \`plainto_tsquery\`, ordered by \`ts_rank\`. HNSW's recall is measured on at most ${RECALL_QUERIES} queries of each set.`,
      ],
      tables: [
        {
          title: 'nDCG@10',
          columns: ['Method', CORPORA.scifact, CORPORA['aws-small']],
          rows: [
            row('All words, `ts_rank`', 'tsRank'),
            row('Keyword', 'keyword'),
            row('Semantic', 'semantic'),
            row('Hybrid', 'hybrid'),
          ],
        },
      ],
      targets: [
        { what: 'Keyword, SciFact', measured: scifact.keyword, atLeast: 0.68 },
        { what: 'Keyword, AWS small', measured: aws.keyword, atLeast: 0.77 },
        { what: 'Hybrid, SciFact', measured: scifact.hybrid, atLeast: 0.73 },
        { what: 'Hybrid, AWS small', measured: aws.hybrid, atLeast: 0.8 },
        { what: 'Hybrid less keyword, AWS small', measured: aws.hybrid - aws.keyword, atLeast: 0.001 },
        {
          what: "HNSW finds of an exact scan's first ten, SciFact",
          measured: scifact.recall,
          atLeast: 95,
          unit: '%',
        },
        {
          what: "HNSW finds of an exact scan's first ten, AWS small",
          measured: aws.recall,
          atLeast: 95,
          unit: '%',
        },
      ],
    };
  },
};
