import { once } from 'node:events';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import threads from 'node:worker_threads';
import { ensureModel } from '../../../src/plugins/models/server/conversion/ensure-model';
import { CROSS_ENCODER } from '../../../src/plugins/models/server/conversion/published-models';
import { openMultilingualEmbedder } from '../../../src/plugins/models/server/embedding/builtin-embedder';
import { ensureFile, sourceOf } from '../../../src/plugins/models/server/embedding/model-files';
import { OnnxThread } from '../../../src/plugins/models/server/embedding/onnx-thread';

// The threads run the sources as they are, so they must be able to load TypeScript.
const { Worker } = threads;
jest.spyOn(threads, 'Worker').mockImplementation((file, options) => {
  const modules = [require.resolve('../../support/require-typescript.cjs'), file];
  return new Worker(modules.map((name) => `require(${JSON.stringify(name)});`).join(''), {
    ...options,
    eval: true,
  });
});

const MODELS = process.env.TECHDOCS_MODEL_DIR ?? path.resolve(__dirname, '../../../.cache/models');
const emptyHub = http.createServer((_request, response) => response.writeHead(404).end());
let source;
let root;
let folder;

beforeAll(async () => {
  await once(emptyHub.listen(0, '127.0.0.1'), 'listening');
  source = `http://127.0.0.1:${(emptyHub.address() as AddressInfo).port}`;
});
afterAll(() => emptyHub.close());
beforeEach(() => {
  root = mkdtempSync(path.join(tmpdir(), 'models-'));
  folder = path.join(root, CROSS_ENCODER.name);
  mkdirSync(folder, { recursive: true });
});
afterEach(() => rmSync(root, { recursive: true }));

async function place(file) {
  const kept = await ensureFile(path.join(MODELS, CROSS_ENCODER.name), file, sourceOf(CROSS_ENCODER.name));
  copyFileSync(kept, path.join(folder, file.name));
}

test('the publisher’s files in a folder give the scores of the model’s card, with no network', async () => {
  await place(CROSS_ENCODER.tokenizer);
  await place(CROSS_ENCODER.weights);
  writeFileSync(path.join(folder, CROSS_ENCODER.converted.name), 'damaged');
  const files = await ensureModel(root, CROSS_ENCODER, source);
  const [answer, other, endless] = await new OnnxThread({ files, maxTokens: 512, background: false }).call(
    'score',
    [
      'How many people live in Berlin?',
      'Berlin had a population of 3,520,031 registered inhabitants in an area of 891.82 square kilometers.',
      'Berlin is well known for its museums.',
      'word '.repeat(5000),
    ],
  );
  expect(answer).toBeCloseTo(8.61, 0);
  expect(other).toBeCloseTo(-4.32, 0);
  expect(endless).toBeLessThan(0);
  expect(readdirSync(folder).sort()).toEqual(['model-8bit.onnx', 'model.safetensors', 'tokenizer.json']);
});

test('weights that cannot be had are named, and leave nothing behind', async () => {
  await place(CROSS_ENCODER.tokenizer);
  await expect(ensureModel(root, CROSS_ENCODER, source)).rejects.toThrow(/model.safetensors .* 404/);
  expect(readdirSync(folder)).toEqual(['tokenizer.json']);
});

test('the multilingual model puts a sentence near its translations', async () => {
  const embedder = await openMultilingualEmbedder(MODELS);
  const [english, ...others] = await embedder.embed(
    [
      'How do I reset my password?',
      'Wie setze ich mein Passwort zurück?',
      '如何重置密码？',
      'The cat sleeps.',
    ],
    'query',
  );
  const [german, chinese, unrelated] = others.map((vector) =>
    vector.reduce((sum, value, at) => sum + value * english[at], 0),
  );
  expect(Math.min(german, chinese)).toBeGreaterThan(0.8);
  expect(unrelated).toBeLessThan(0.2);
});
