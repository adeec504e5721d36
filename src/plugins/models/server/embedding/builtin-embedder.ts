import { ensureModel } from '../conversion/ensure-model';
import { MULTILINGUAL } from '../conversion/published-models';
import type { Embedder } from '../embedder';
import { isEnglish, isOfMultilingual } from './known-languages';
import { ensureFile, MODEL_NAME, TOKENIZER, WEIGHTS, type Precision } from './model-files';
import { DIMENSIONS, MAX_TOKENS, type OnnxFiles } from './onnx-protocol';
import { OnnxPool } from './onnx-pool';
import { OnnxThread } from './onnx-thread';

/** Queries have a thread of their own, so they never wait behind passages or share their low priority. */
async function open(
  name: string,
  files: OnnxFiles,
  maxTokens: number,
  knows: Embedder['knows'],
): Promise<Embedder> {
  const threads = {
    query: new OnnxThread({ files, maxTokens, background: false }),
    passage: new OnnxPool({ files, maxTokens }),
  };
  await threads.query.call('embed', ['ready']);

  return {
    model: `builtin:${name}`,
    dimensions: DIMENSIONS,
    maxTokens,
    parallel: threads.passage.size,
    knows,
    countTokens: (texts, priority = 'passage') => threads[priority].call('countTokens', texts),
    embed: (texts, priority) => threads[priority].call('embed', texts),
  };
}

export async function openBuiltinEmbedder(folder: string, precision: Precision): Promise<Embedder> {
  const files = {
    tokenizer: await ensureFile(folder, TOKENIZER),
    weights: await ensureFile(folder, WEIGHTS[precision]),
  };
  return open(`${MODEL_NAME}:${precision}`, files, MAX_TOKENS, isEnglish);
}

/** `root` holds a folder for each model. */
export async function openMultilingualEmbedder(root: string): Promise<Embedder> {
  return open(
    `${MULTILINGUAL.name}:q8`,
    await ensureModel(root, MULTILINGUAL),
    MULTILINGUAL.maxTokens,
    isOfMultilingual,
  );
}
