import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { TOKENIZER, WEIGHTS } from '../../../src/plugins/models/server/embedding/model-files';
import { loadOnnxModel, type OnnxModel } from '../../../src/plugins/models/server/embedding/onnx-model';
import { MAX_TOKENS } from '../../../src/plugins/models/server/embedding/onnx-protocol';
import { cutPassages, type SourceBlock } from '../../../src/plugins/search/server/semantic/cut-passages';
import { hashOf } from '../../../src/plugins/search/server/semantic/hash';
import { EMBEDDING } from '../bench';
import type { Hub } from '../hub';
import { percentile, timed } from '../measure';
import { relevanceSet } from '../relevance';
import { latencies, settle, titleQueries } from '../searching';
import type { Suite } from '../suite';

const TITLES = 140;
const PAUSE_MS = 100;

async function lastVector(hub: Hub): Promise<number> {
  const [row] = await hub.query<{ id: number | null }>('SELECT max(id) AS id FROM search_vectors');
  return row?.id ?? 0;
}

async function until(condition: () => Promise<boolean>): Promise<void> {
  for (let round = 0; !(await condition()); round += 1) {
    if (round > 1200) throw new Error('The pipeline makes no progress.');
    await setTimeout(250);
  }
}

/** The texts that the hub's model read to make these vectors. */
async function inputsOf(hub: Hub, model: OnnxModel, range: [number, number]): Promise<string[]> {
  const stored = await hub.query<{ hash: string }>(
    'SELECT hash FROM search_vectors WHERE id > $1 AND id <= $2',
    range,
  );
  const documents = await hub.query<{ title: string; blocks: SourceBlock[] }>(
    `SELECT title, (SELECT json_agg(b ORDER BY place) FROM search_blocks b WHERE document = d.id) AS blocks
    FROM search_documents d WHERE id IN (SELECT document FROM search_passages WHERE vector > $1 AND vector <= $2)`,
    range,
  );
  const counter = {
    maxTokens: MAX_TOKENS,
    countTokens: (texts: string[]) => Promise.resolve(texts.map((text) => model.countTokens(text))),
  };
  const inputs = new Map<string, string>();
  for (const { title, blocks } of documents) {
    for (const { input } of await cutPassages(title, blocks, counter)) inputs.set(hashOf(input), input);
  }
  return stored.map(({ hash }) => {
    const input = inputs.get(hash);
    if (input === undefined) throw new Error('A stored vector has no passage.');
    return input;
  });
}

export const pipelineSuite: Suite = {
  name: 'pipeline',
  title: 'Search: the embedding pipeline',
  async run(bench) {
    const quiet = await bench.hub('aws-full');
    const titles = await titleQueries(quiet, 2 * TITLES);
    const queries = [
      ...relevanceSet(bench.folders, 'aws-docs').map(({ text }) => text),
      ...titles.slice(0, TITLES),
    ];
    const warmUp = (hub: Hub): Promise<unknown> => latencies(hub, titles.slice(TITLES), 'keyword');
    await settle(quiet);
    await warmUp(quiet);
    const idle = await latencies(quiet, queries, 'keyword', PAUSE_MS);
    const before = await lastVector(quiet);

    const hub = await bench.hub('aws-full', EMBEDDING);
    await until(async () => (await lastVector(hub)) > before);
    await warmUp(hub);
    const [first, began] = [await lastVector(hub), performance.now()];
    const busy = await latencies(hub, queries, 'keyword', PAUSE_MS);
    const [last, seconds] = [await lastVector(hub), (performance.now() - began) / 1000];
    await until(
      async () =>
        (await hub.query('SELECT FROM search_passages WHERE vector > $1 LIMIT 1', [last])).length > 0,
    );

    process.env.ORT_DISABLE_TELEMETRY = '1';
    const folder = process.env.TECHDOCS_MODEL_DIR ?? '';
    const model = await loadOnnxModel({
      tokenizer: path.join(folder, TOKENIZER.name),
      weights: path.join(folder, WEIGHTS.q8.name),
    });
    const inputs = await inputsOf(hub, model, [first, last]);
    await bench.stop();
    await model.embed('ready');
    const bareMs = await timed(async () => {
      for (const input of inputs) await model.embed(input);
    });

    const [stored, bare] = [inputs.length / seconds, inputs.length / (bareMs / 1000)];
    const [idleP95, busyP95] = [percentile(idle, 0.95), percentile(busy, 0.95)];
    return {
      notes: [
        `The hub embeds AWS full for ${Math.round(seconds)} s, with no cached vectors, while a reader sends ${queries.length} different keyword queries, ${PAUSE_MS} ms apart. The bare model (${model.runtime}, 8-bit, one thread, as in the hub) then reads the same ${inputs.length.toLocaleString('en')} passages on an idle machine. The HNSW index holds ${last.toLocaleString('en')} vectors at the end.`,
      ],
      tables: [
        {
          title: 'Embedded database',
          columns: ['', 'Passages a second', 'Keyword p50, ms', 'Keyword p95, ms'],
          rows: [
            ['The bare model', bare, '', ''],
            ['The hub, idle', '', percentile(idle, 0.5), idleP95],
            ['The hub, embedding and storing', stored, percentile(busy, 0.5), busyP95],
          ],
        },
      ],
      targets: [
        {
          what: 'Passages a second, against the bare model',
          measured: stored / bare,
          atLeast: 0.7,
          unit: '×',
        },
        { what: "Keyword's p95 meanwhile, against idle", measured: busyP95 / idleP95, atMost: 3, unit: '×' },
      ],
    };
  },
};
