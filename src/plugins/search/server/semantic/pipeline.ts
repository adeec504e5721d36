import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '../../../../platform/log';
import { errorMessage } from '../../../../platform/operator-error';
import { getEmbedder, type Embedder } from '../../../models/server';
import { embedDocuments } from './embed-documents';
import { adoptModel } from './models';
import { Progress } from './progress';
import { claim, isFilling, postpone, queueEvents, queueLength } from './queue';

/** Work that another process queued, and retries, are noticed this soon. */
const POLL_MS = 1_000;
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
      const state = getEmbedder();
      if (state.status === 'failed') this.progress.warn(state.degraded);
      try {
        // An import gets the processor first: its pages are found by keyword as soon as they are in.
        if (state.embedder && (await isFilling())) await sleep(POLL_MS, undefined, { signal });
        else if (!state.embedder || !(await this.embedBatch(state.embedder))) await this.rest();
      } catch (error) {
        if (signal.aborted) return;
        log.warn({ err: error }, 'Embedding failed, and will be tried again');
        this.failure = errorMessage(error);
        const pause = Math.min(LONGEST_PAUSE_MS, 100 * 2 ** this.failures++);
        await sleep(pause, undefined, { signal }).catch(() => undefined);
      }
    }
  }

  private async embedBatch(embedder: Embedder): Promise<boolean> {
    const { signal } = this.stopping;
    const model = await adoptModel(embedder);
    const documents = await claim(model);
    if (documents.length === 0) {
      await this.progress.idle();
      return false;
    }
    try {
      await embedDocuments(documents, { embedder, model, signal });
    } catch (error) {
      if (!signal.aborted) await postpone(documents, errorMessage(error));
      throw error;
    }
    this.failures = 0;
    this.failure = null;
    await this.progress.advance(documents.length);
    return true;
  }

  private async rest(): Promise<void> {
    const poll = new AbortController();
    const timer = setTimeout(() => poll.abort(), POLL_MS).unref();
    await once(queueEvents, 'work', { signal: poll.signal }).catch(() => undefined);
    clearTimeout(timer);
  }
}
