import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '../../../../platform/log';
import { errorMessage } from '../../../../platform/operator-error';
import { getEmbedder, type Embedder, type Lane } from '../../../models/server';
import { embedDocuments } from './embed-documents';
import { adoptModel } from './models';
import { Progress } from './progress';
import { claim, isFilling, postpone, queueEvents, queueLength, type Batch } from './queue';
import { isMultilingualNeeded } from './reach';
import type { Model } from './vectors';

/** Work that another process queued, and retries, are noticed this soon. */
const POLL_MS = 1_000;
/** After this long, the other lane has its turn. */
const TURN_MS = 10_000;
const LONGEST_PAUSE_MS = 30_000;
/** A batch that has taken longer than this will never end. */
const STUCK_MS = 20 * 60_000;

/** The worker that drains the queue. Every serving process runs one. */
export class Pipeline {
  private readonly stopping = new AbortController();
  private readonly progress = new Progress(queueLength);
  private lastRound = Date.now();
  private failures = 0;
  private failure: string | null = null;
  private running: Promise<void> | undefined;

  start(): void {
    this.running = this.work();
  }

  /** What was claimed stays in the queue, for the next start. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.race([this.running, sleep(POLL_MS, undefined, { ref: false })]);
  }

  /** A missing model leaves the hub ready, since search goes on by keyword. A dead worker does not. */
  health(): string {
    const state = getEmbedder();
    if (Date.now() - this.lastRound > STUCK_MS) throw new Error('The embedding worker has stopped.');
    if (!state.embedder) return `Keyword only. ${state.degraded}`;
    return this.failure ? `Embedding is being retried. ${this.failure}` : 'ok';
  }

  private async work(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      this.lastRound = Date.now();
      try {
        const working = await this.embedders();
        // An import gets the processor first: its pages are found by keyword as soon as they are in.
        if (working.length > 0 && (await isFilling())) await sleep(POLL_MS, undefined, { signal });
        else if (!(await this.embedRound(working))) await this.rest();
      } catch (error) {
        if (signal.aborted) return;
        log.warn({ err: error }, 'Embedding failed, and will be tried again');
        this.failure = errorMessage(error);
        const pause = Math.min(LONGEST_PAUSE_MS, 100 * 2 ** this.failures++);
        await sleep(pause, undefined, { signal }).catch(() => undefined);
      }
    }
  }

  /** The multilingual model is not fetched until some tenant needs it. */
  private async embedders(): Promise<[Lane, Embedder][]> {
    const lanes: Lane[] = (await isMultilingualNeeded()) ? ['english', 'multilingual'] : ['english'];
    return lanes.flatMap((lane): [Lane, Embedder][] => {
      const state = getEmbedder(lane);
      if (state.status === 'failed') this.progress.warn(lane, state.degraded);
      return state.embedder ? [[lane, state.embedder]] : [];
    });
  }

  /** Whether there was anything to do. */
  private async embedRound(working: [Lane, Embedder][]): Promise<boolean> {
    let hasWorked = false;
    for (const [lane, embedder] of working) if (await this.embedLane(embedder, lane)) hasWorked = true;
    if (working.length > 0 && !hasWorked) await this.progress.idle();
    return hasWorked;
  }

  /** Whether there was anything to do. While there is more, the model's other threads get batches too. */
  private async embedLane(embedder: Embedder, lane: Lane): Promise<boolean> {
    const model = await adoptModel(embedder, lane);
    const first = await claim(model, lane);
    if (!first) return false;
    const end = Date.now() + TURN_MS;
    const next = async (): Promise<Batch | null> =>
      Date.now() > end || this.stopping.signal.aborted || (await isFilling()) ? null : claim(model, lane);
    const drain = async (given: Batch | null): Promise<void> => {
      for (let batch = given; batch; batch = await next())
        await this.embedBatch(batch, { embedder, model, lane });
    };
    const others = Array.from({ length: embedder.parallel - 1 }, async () => drain(await next()));
    for (const outcome of await Promise.allSettled([drain(first), ...others]))
      if (outcome.status === 'rejected') throw outcome.reason;
    return true;
  }

  private async embedBatch(
    batch: Batch,
    work: { embedder: Embedder; model: Model; lane: Lane },
  ): Promise<void> {
    const { signal } = this.stopping;
    try {
      await embedDocuments(batch, { ...work, signal });
    } catch (error) {
      if (!signal.aborted) await postpone(batch.documents, work.lane, errorMessage(error));
      throw error;
    }
    this.failures = 0;
    this.failure = null;
    await this.progress.advance(batch);
  }

  private async rest(): Promise<void> {
    const poll = new AbortController();
    const timer = setTimeout(() => poll.abort(), POLL_MS).unref();
    await once(queueEvents, 'work', { signal: poll.signal }).catch(() => undefined);
    clearTimeout(timer);
  }
}
