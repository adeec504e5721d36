const BUSY = 0;
const CLOSED = 1;
const LONGEST_WAIT_MS = 5_000;

/**
 * The native runtime aborts the whole process if its thread is stopped in the middle of a call, which
 * is what `process.exit` does. So the worker makes each call through this gate, and exit closes it.
 */
export class ExitGate {
  private readonly flags: Int32Array;

  constructor(readonly memory = new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT)) {
    this.flags = new Int32Array(memory);
  }

  async pass<Result>(call: () => Promise<Result>): Promise<Result> {
    Atomics.add(this.flags, BUSY, 1);
    try {
      if (Atomics.load(this.flags, CLOSED)) throw new Error('The hub is stopping.');
      return await call();
    } finally {
      Atomics.sub(this.flags, BUSY, 1);
      Atomics.notify(this.flags, BUSY);
    }
  }

  /** Blocks until the calls under way have returned. */
  close(): void {
    Atomics.store(this.flags, CLOSED, 1);
    for (let busy; (busy = Atomics.load(this.flags, BUSY)) > 0;) {
      if (Atomics.wait(this.flags, BUSY, busy, LONGEST_WAIT_MS) === 'timed-out') return;
    }
  }
}
