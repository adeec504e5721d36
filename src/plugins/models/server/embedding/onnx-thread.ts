import { Worker } from 'node:worker_threads';
import { ExitGate } from './exit-gate';
import type { OnnxReply, OnnxRequest, OnnxResults, OnnxWorkerData } from './onnx-protocol';

interface Waiter {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** The model on a worker thread, which starts at the first call and again after it has ended. */
export class OnnxThread {
  private worker: Worker | undefined;
  private readonly waiters = new Map<number, Waiter>();
  private lastId = 0;
  private idle: NodeJS.Timeout | undefined;

  /** With `idleMs`, it ends after so long without a call. */
  constructor(
    private readonly data: Omit<OnnxWorkerData, 'gateMemory'>,
    private readonly idleMs?: number,
  ) {}

  get isRunning(): boolean {
    return this.worker !== undefined;
  }

  /** How many calls it has yet to answer. */
  get load(): number {
    return this.waiters.size;
  }

  call<Operation extends keyof OnnxResults>(
    operation: Operation,
    texts: string[],
  ): Promise<OnnxResults[Operation]> {
    clearTimeout(this.idle);
    const worker = (this.worker ??= this.start());
    const request: OnnxRequest = { id: ++this.lastId, operation, texts };
    return new Promise((resolve, reject) => {
      this.waiters.set(request.id, { resolve, reject });
      worker.ref();
      worker.postMessage(request);
    });
  }

  private rest(worker: Worker): void {
    worker.unref();
    if (this.idleMs === undefined) return;
    this.idle = setTimeout(() => {
      this.worker = undefined;
      worker.postMessage(null);
    }, this.idleMs).unref();
  }

  private start(): Worker {
    // The native runtime reports usage to Microsoft unless the process's own environment forbids it.
    process.env.ORT_DISABLE_TELEMETRY = '1';
    const gate = new ExitGate();
    const closeGate = (): void => gate.close();
    process.once('exit', closeGate);
    const workerData: OnnxWorkerData = { ...this.data, gateMemory: gate.memory };
    const worker = new Worker(require.resolve('./onnx-worker'), { workerData });
    let failure = new Error("The model's thread stopped.");
    worker.on('error', (error) => (failure = error));
    worker.on('exit', () => {
      process.off('exit', closeGate);
      if (this.worker !== worker) return;
      this.worker = undefined;
      for (const waiter of this.waiters.values()) waiter.reject(failure);
      this.waiters.clear();
    });
    worker.on('message', (reply: OnnxReply) => {
      const waiter = this.waiters.get(reply.id);
      this.waiters.delete(reply.id);
      if (this.waiters.size === 0) this.rest(worker);
      if ('error' in reply) waiter?.reject(new Error(reply.error));
      else waiter?.resolve(reply.result);
    });
    return worker;
  }
}
