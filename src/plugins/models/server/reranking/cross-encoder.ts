import { availableParallelism } from 'node:os';
import { ensureModel } from '../conversion/ensure-model';
import { CROSS_ENCODER } from '../conversion/published-models';
import { OnnxThread } from '../embedding/onnx-thread';

const THREADS = Math.min(2, availableParallelism());
/** Past this many calls at once, an answer would come later than it is worth. */
const MOST_CALLS = 8;

/** Reads a question and a text together, and says how well the one answers the other. It knows only English. */
export interface CrossEncoder {
  isBusy(): boolean;
  /** A logit for each text: from about -11 for an unrelated one to 11 for a plain answer. */
  score(question: string, texts: string[]): Promise<number[]>;
}

/** The threads start at the first call. */
export async function openCrossEncoder(root: string): Promise<CrossEncoder> {
  const data = {
    files: await ensureModel(root, CROSS_ENCODER),
    maxTokens: CROSS_ENCODER.maxTokens,
    background: false,
  };
  const threads = Array.from({ length: THREADS }, () => new OnnxThread(data));
  let calls = 0;

  return {
    isBusy: () => calls >= MOST_CALLS,
    async score(question, texts) {
      const scores: number[] = [];
      // Each thread takes the next text when it is free, since texts differ in length and threads in luck.
      const waiting = texts.entries();
      const work = async (thread: OnnxThread): Promise<void> => {
        for (const [at, text] of waiting) [scores[at] = NaN] = await thread.call('score', [question, text]);
      };
      calls++;
      await Promise.all(threads.map(work)).finally(() => calls--);
      return scores;
    },
  };
}
