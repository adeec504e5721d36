import type { Lane } from '../../../models/server';

/** A backlog shorter than this is over before anyone could read about it. */
const WORTH_TELLING = 50;
const FIRST_INTERVAL_MS = 10_000;
const LONGEST_INTERVAL_MS = 120_000;

/** Tells the terminal how a long run of embedding is going, in whole lines that grow rarer. */
export class Progress {
  private run: { began: number; done: number; nextLine: number; interval: number } | null = null;
  private hasSpoken = false;
  private readonly warnings = new Set<string>();

  constructor(private readonly remaining: () => Promise<number>) {}

  async advance(pages: number): Promise<void> {
    const now = Date.now();
    const run = (this.run ??= { began: now, done: 0, nextLine: now, interval: FIRST_INTERVAL_MS });
    run.done += pages;
    if (now < run.nextLine) return;
    run.nextLine = now + run.interval;
    const left = await this.remaining();
    if (left < WORTH_TELLING) return;
    run.interval = Math.min(LONGEST_INTERVAL_MS, run.interval * 1.5);
    const minutes = Math.ceil(((now - run.began) / run.done / 60_000) * left);
    const outlook = now === run.began ? 'Keyword search works already.' : `About ${minutes} min left.`;
    console.log(`Embedding for search by meaning: ${run.done} of ${run.done + left} pages. ${outlook}`);
    this.hasSpoken = true;
  }

  async idle(): Promise<void> {
    if (this.hasSpoken) {
      if ((await this.remaining()) > 0) return;
      console.log('Embedding is done: search by meaning covers every page.');
    }
    this.run = null;
    this.hasSpoken = false;
  }

  warn(lane: Lane, reason: string): void {
    const where = lane === 'english' ? '' : ' outside English';
    if (!this.warnings.has(reason)) console.log(`Search answers by keyword for now${where}. ${reason}`);
    this.warnings.add(reason);
  }
}
