import type { SearchMode } from '../../../src/contracts/search';
import type { Hub } from '../hub';
import type { Bench } from '../bench';
import { CORPORA, type Corpus } from '../corpora';
import { withMeilisearch } from '../meilisearch';
import { ratio, type Results, type Suite, type Target } from '../suite';
import {
  engineOf,
  queriesFor,
  SPEED_COLUMNS,
  speedOf,
  speedRow,
  settle,
  WARM_UP,
  type Queries,
  type Speed,
} from '../searching';
import { embeddedHub } from '../vectors';

const KINDS = ['questions', 'titles'] as const;
const FIGURES = ['p50', 'p95'] as const;

async function speedOfHub(hub: Hub, mode: SearchMode, queries: Queries): Promise<Speed> {
  await settle(hub);
  return speedOf(engineOf(hub, mode), queries);
}

function each(targetOf: (name: string, of: (speed: Speed) => number) => Target): Target[] {
  return KINDS.flatMap((kind) =>
    FIGURES.map((figure) => targetOf(`${kind}, ${figure}`, (speed) => speed[kind][figure])),
  );
}

/** The figure in which the hub does worst. */
function worst(what: string, ours: Speed, theirs: Speed, atMost: number): Target {
  const all = each((name, of) => ratio(`${what}; at worst (${name})`, of(ours), of(theirs), { atMost }));
  return all.reduce((a, b) => (b.measured > a.measured ? b : a));
}

async function byKeyword(bench: Bench, corpus: Corpus): Promise<Results> {
  const queries = await queriesFor(bench, await bench.hub(corpus));
  const ours = await speedOfHub(await bench.hub(corpus), 'keyword', queries);
  const released = await speedOfHub(await bench.release.hub(corpus), 'keyword', queries);
  const peer = await withMeilisearch(bench, corpus, async ({ version, full, plain }) => ({
    name: `Meilisearch ${version}`,
    full: await speedOf(full, queries),
    plain: await speedOf(plain, queries),
  }));
  const name = CORPORA[corpus];
  const rows = [
    speedRow('The hub', ours),
    speedRow('The release', released),
    speedRow(`${peer.name}, snippets and facets`, peer.full),
    speedRow(`${peer.name}, neither`, peer.plain),
  ];
  return {
    tables: [{ title: `Keyword, ${name}`, columns: SPEED_COLUMNS, rows }],
    targets: [
      worst(`${name}: against Meilisearch with snippets`, ours, peer.full, 1),
      ratio(
        `${name}: questions' p50, against Meilisearch without`,
        ours.questions.p50,
        peer.plain.questions.p50,
        { atMost: 1.5 },
      ),
      worst(`${name}: against the release`, ours, released, 0.333),
      ratio(`${name}: nDCG@10, against the release`, ours.ndcg, released.ndcg, { atLeast: 1 }),
    ],
  };
}

async function byHybrid(bench: Bench): Promise<Results> {
  const queries = await queriesFor(bench, await bench.hub('aws-small'));
  const ours = await speedOfHub(await embeddedHub(bench, 'aws-small'), 'hybrid', queries);
  const released = await speedOfHub(await embeddedHub(bench.release, 'aws-small'), 'hybrid', queries);
  const rows = [speedRow('The hub', ours), speedRow('The release', released)];
  return {
    tables: [{ title: 'Hybrid, AWS small', columns: SPEED_COLUMNS, rows }],
    targets: [
      ...KINDS.map((kind) =>
        ratio(`Hybrid: p95 of ${kind}, against the release`, ours[kind].p95, released[kind].p95, {
          atMost: 0.5,
        }),
      ),
      ratio('Hybrid: nDCG@10, against the release', ours.ndcg, released.ndcg, { atLeast: 1 }),
    ],
  };
}

export const searchSpeedSuite: Suite = {
  name: 'search-speed',
  title: 'Search: speed',
  async run(bench) {
    const all = [
      await byKeyword(bench, 'aws-small'),
      await byKeyword(bench, 'aws-full'),
      await byHybrid(bench),
    ];
    return {
      notes: [
        `One signed-out client sends each query once over HTTP, after a warm-up on ${WARM_UP} others; no engine has a cache of results, though the hub keeps the word order of pages that it has lately ranked. The 59 AWS questions give nDCG@10, and page titles stand for short queries. The hubs run on the embedded database, and give ten hits with snippets, a total and facets. Meilisearch has the same text and its default ranking, and its answers are not compressed. Times are in milliseconds.`,
      ],
      tables: all.flatMap(({ tables }) => tables),
      targets: all.flatMap(({ targets }) => targets),
    };
  },
};
