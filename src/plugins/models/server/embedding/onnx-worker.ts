import os from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { causeOf } from '../providers/provider-error';
import { ExitGate } from './exit-gate';
import { loadOnnxModel } from './onnx-model';
import type { OnnxReply, OnnxRequest, OnnxWorkerData } from './onnx-protocol';

const { files, maxTokens, background, gateMemory } = workerData as OnnxWorkerData;
const gate = new ExitGate(gateMemory);

// Only Linux gives each thread a priority of its own; elsewhere this would slow the whole hub.
if (background && process.platform === 'linux') {
  os.setPriority(Math.max(os.getPriority(), os.constants.priority.PRIORITY_BELOW_NORMAL));
}

const loading = gate.pass(() => loadOnnxModel(files, maxTokens));

async function answer({ id, operation, texts }: OnnxRequest): Promise<OnnxReply> {
  const model = await loading;
  try {
    if (operation === 'countTokens') return { id, result: texts.map((text) => model.countTokens(text)) };
    if (operation === 'score') {
      const [question = '', ...passages] = texts;
      const scores: number[] = [];
      for (const passage of passages) scores.push(await gate.pass(() => model.score(question, passage)));
      return { id, result: scores };
    }
    const vectors: Float32Array[] = [];
    for (const text of texts) vectors.push(await gate.pass(() => model.embed(text)));
    return { id, result: vectors };
  } catch (error) {
    return { id, error: causeOf(error) };
  }
}

/** Null ends the thread. */
parentPort?.on('message', (request: OnnxRequest | null) => {
  if (request) void answer(request).then((reply) => parentPort?.postMessage(reply));
  else
    void gate
      .pass(async () => (await loading).release())
      .finally(() => parentPort?.close())
      .catch(() => undefined);
});
