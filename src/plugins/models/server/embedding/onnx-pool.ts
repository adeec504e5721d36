import { availableParallelism, totalmem } from 'node:os';
import type { OnnxResults, OnnxWorkerData } from './onnx-protocol';
import { OnnxThread } from './onnx-thread';

const MOST_THREADS = 8;
/** Each thread has a copy of the model, so a machine gets one for so much memory. */
const BYTES_PER_THREAD = 2 ** 30;
const IDLE_MS = 20_000;

/** Background threads for one model. Each starts when the others are busy, and ends when it has been idle. */
export class OnnxPool {
  readonly size: number;
  private readonly threads: OnnxThread[];

  constructor(data: Pick<OnnxWorkerData, 'files' | 'maxTokens'>) {
    const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
    this.size = Math.max(
      1,
      Math.min(availableParallelism(), MOST_THREADS, Math.round(memory / BYTES_PER_THREAD)),
    );
    this.threads = Array.from(
      { length: this.size },
      () => new OnnxThread({ ...data, background: true }, IDLE_MS),
    );
  }

  call<Operation extends keyof OnnxResults>(
    operation: Operation,
    texts: string[],
  ): Promise<OnnxResults[Operation]> {
    // Counting tokens is quick, and comes in bursts that should start no thread.
    const open = this.threads.filter(
      (thread, place) => operation === 'embed' || place === 0 || thread.isRunning,
    );
    return open.reduce((best, thread) => (thread.load < best.load ? thread : best)).call(operation, texts);
  }
}
