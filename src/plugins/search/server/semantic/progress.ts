import type { Lane } from '../../../models/server';
import type { Batch } from './queue';

/** A backlog shorter than this is over before anyone could read about it. */
const WORTH_TELLING = 50;
const FIRST_INTERVAL_MS = 10_000;
const LONGEST_INTERVAL_MS = 120_000;

/** Tells the terminal how a long run of embedding is going, in whole lines that grow rarer. */
export class Progress {
  /** Of first passages, and of the rest. */
  private readonly runs = new Map<
    boolean,
    { began: number; done: number; nextLine: number; interval: number }
  >();
  private hasSpoken = false;
  private readonly warnings = new Set<string>();

  constructor(private readonly remaining: (unbegun?: boolean) => Promise<number>) {}

  async advance({ documents, isBegun }: Batch): Promise<void> {
    const now = Date.now();
    const run = this.runs.get(isBegun) ?? { began: now, done: 0, nextLine: now, interval: FIRST_INTERVAL_MS };
    this.runs.set(isBegun, run);
    run.done += documents.length;
    if (now < run.nextLine) return;
    run.nextLine = now + run.interval;
    const left = await this.remaining(!isBegun);
    if (left < WORTH_TELLING) return;
    run.interval = Math.min(LONGEST_INTERVAL_MS, run.interval * 1.5);
    const minutes = Math.ceil(((now - run.began) / run.done / 60_000) * left);
    const early = isBegun ? 'Each is found by its beginning already.' : 'Keyword search works already.';
    const outlook = now === run.began ? early : `About ${minutes} min left.`;
    const part = isBegun ? 'to their end' : 'by their beginning';
    console.log(
      `Embedding for search by meaning: ${run.done} of ${run.done + left} pages, ${part}. ${outlook}`,
    );
    this.hasSpoken = true;
  }

  async idle(): Promise<void> {
    if (this.hasSpoken) {
      if ((await this.remaining()) > 0) return;
      console.log('Embedding is done: search by meaning covers every page.');
    }
    this.runs.clear();
    this.hasSpoken = false;
  }

  warn(lane: Lane, reason: string): void {
    const where = lane === 'english' ? '' : ' outside English';
    if (!this.warnings.has(reason)) console.log(`Search answers by keyword for now${where}. ${reason}`);
    this.warnings.add(reason);
  }
}
