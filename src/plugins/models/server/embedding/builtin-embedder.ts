import type { Embedder } from '../embedder';
import { ensureFile, MODEL_NAME, TOKENIZER, WEIGHTS, type Precision } from './model-files';
import { DIMENSIONS, MAX_TOKENS } from './onnx-protocol';
import { OnnxThread } from './onnx-thread';

/** Queries have a thread of their own, so they never wait behind passages or share their low priority. */
export async function openBuiltinEmbedder(folder: string, precision: Precision): Promise<Embedder> {
  const files = {
    tokenizer: await ensureFile(folder, TOKENIZER),
    weights: await ensureFile(folder, WEIGHTS[precision]),
  };
  const threads = {
    query: new OnnxThread({ files, background: false }),
    passage: new OnnxThread({ files, background: true }),
  };
  await threads.query.call('embed', ['ready']);

  return {
    model: `builtin:${MODEL_NAME}:${precision}`,
    dimensions: DIMENSIONS,
    maxTokens: MAX_TOKENS,
    countTokens: (texts, priority = 'passage') => threads[priority].call('countTokens', texts),
    embed: (texts, priority) => threads[priority].call('embed', texts),
  };
}
