/** Lets a fixed number of calls run at once. The others wait in order, and may give up waiting. */
export class Slots {
  private readonly waiting = new Set<() => void>();

  constructor(private free: number) {}

  get isCrowded(): boolean {
    return this.waiting.size > 0;
  }

  async run<Result>(signal: AbortSignal | null, call: () => Promise<Result>): Promise<Result> {
    signal?.throwIfAborted();
    if (this.free > 0) this.free--;
    else await this.wait(signal);
    try {
      return await call();
    } finally {
      const [next] = this.waiting;
      if (next) next();
      else this.free++;
    }
  }

  /** As `run`, but the call goes on without its slot after `ms`, or once it has called `leave`. */
  lease<Result>(ms: number, call: (leave: () => void) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const hold = (free: () => void): void => {
        const timer = setTimeout(free, ms);
        const leave = (): void => {
          clearTimeout(timer);
          free();
        };
        call(leave).then(resolve, reject).finally(leave);
      };
      this.run(null, () => new Promise<void>(hold)).catch(reject);
    });
  }

  private wait(signal: AbortSignal | null): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.waiting.delete(enter);
        reject(signal?.reason as Error);
      };
      const enter = (): void => {
        this.waiting.delete(enter);
        signal?.removeEventListener('abort', leave);
        resolve();
      };
      this.waiting.add(enter);
      signal?.addEventListener('abort', leave, { once: true });
    });
  }
}
