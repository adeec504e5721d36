import { readFile } from 'node:fs/promises';
import { Tokenizer } from '@huggingface/tokenizers';
import type * as Onnx from 'onnxruntime-web';
import { DIMENSIONS, MAX_TOKENS, type OnnxFiles } from './onnx-protocol';
import { toUnitLength } from './unit-length';

/** The tokenizer gives a word of over 100 characters one token, so this much always fills the window. */
const CHARACTERS_PER_TOKEN = 100;
/** A long question leaves the passage this share of the window. */
const PASSAGE_SHARE = 0.75;

export interface OnnxModel {
  runtime: string;
  countTokens(text: string): number;
  embed(text: string): Promise<Float32Array>;
  /** A cross-encoder's logit: above 0, the passage more likely answers the question than not. */
  score(question: string, passage: string): Promise<number>;
  release(): Promise<void>;
}

/** The native runtime is an optional dependency, and has no build for some platforms. */
function loadRuntime(): { name: string; onnx: typeof Onnx } {
  /* eslint-disable @typescript-eslint/no-require-imports */
  try {
    return { name: 'onnxruntime-node', onnx: require('onnxruntime-node') as typeof Onnx };
  } catch {
    const onnx = require('onnxruntime-web') as typeof Onnx;
    onnx.env.wasm.numThreads = 1;
    return { name: 'onnxruntime-web', onnx };
  }
  /* eslint-enable @typescript-eslint/no-require-imports */
}

function sumRows(matrix: Float32Array): Float32Array {
  const sum = new Float32Array(DIMENSIONS);
  for (let row = 0; row < matrix.length; row += DIMENSIONS) {
    for (let column = 0; column < DIMENSIONS; column++) {
      sum[column] = (sum[column] ?? 0) + (matrix[row + column] ?? 0);
    }
  }
  return sum;
}

/**
 * The bare model, on the calling thread. It takes one text at a time: on one core a batch is no
 * faster for passages, and the 8-bit model would give a text a vector that depends on its batch.
 */
export async function loadOnnxModel(files: OnnxFiles, maxTokens = MAX_TOKENS): Promise<OnnxModel> {
  const { name, onnx } = loadRuntime();
  const tokenizer = new Tokenizer(JSON.parse(await readFile(files.tokenizer, 'utf8')) as object, {});
  const session = await onnx.InferenceSession.create(await readFile(files.weights), {
    intraOpNumThreads: 1,
    interOpNumThreads: 1,
    logSeverityLevel: 3,
  });
  const tensor = (values: number[]): Onnx.Tensor =>
    new onnx.Tensor('int64', BigInt64Array.from(values, BigInt), [1, values.length]);

  function encode(text: string, limit: number): number[] {
    const { ids } = tokenizer.encode(text.slice(0, limit * CHARACTERS_PER_TOKEN));
    // The last token is the end mark, which stays.
    if (ids.length > limit) ids.splice(limit - 1, ids.length - limit);
    return ids;
  }

  async function run(output: string, first: number[], second: number[] = []): Promise<Float32Array> {
    const ids = [...first, ...second];
    const results = await session.run({
      input_ids: tensor(ids),
      token_type_ids: tensor(ids.map((_, at) => (at < first.length ? 0 : 1))),
      ...(session.inputNames.includes('attention_mask') && { attention_mask: tensor(ids.map(() => 1)) }),
    });
    return results[output]?.data as Float32Array;
  }

  return {
    runtime: name,
    release: () => session.release(),
    countTokens: (text) => tokenizer.encode(text).ids.length,
    embed: async (text) => toUnitLength(sumRows(await run('last_hidden_state', encode(text, maxTokens)))),
    async score(question, passage) {
      const first = encode(question, Math.floor(maxTokens * (1 - PASSAGE_SHARE)));
      // Only the first of a pair has a start mark.
      const [logit = NaN] = await run(
        'logits',
        first,
        encode(passage, maxTokens - first.length + 1).slice(1),
      );
      return logit;
    },
  };
}
