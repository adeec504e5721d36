import { setTimeout } from 'node:timers/promises';
import { changesBetween, readStamps, type Stamps } from '../../sources/files/stamps';
import { exitSignal } from '../../standalone/exit';

const LOOK_EVERY_MS = 250;
/** A large folder is looked at less often, so that looking takes at most this share of the time. */
const BUSY_SHARE = 1 / 8;
/** An editor or Git needs a moment to finish writing. */
const SETTLE_MS = 80;
/** A file that is written all the time, such as a log, holds the others up no longer than this. */
const MOST_SETTLING_MS = 1000;

/**
 * Notices changes by comparing the files' sizes and times. Unlike the system's events, that works on a network drive
 * and in a container, has no limit on the number of files, and outlives a folder that is replaced whole.
 */
export class Changes {
  private pause = LOOK_EVERY_MS;

  private constructor(
    private readonly location: string,
    private stamps: Stamps,
  ) {}

  static async of(location: string): Promise<Changes> {
    return new Changes(location, await readStamps(location));
  }

  /** Waits for the next changes, and gives their paths. Rejects at exit. */
  async next(): Promise<Set<string>> {
    let changed: string[] = [];
    while (changed.length === 0) changed = await this.look(this.pause);
    const paths = new Set<string>();
    for (const until = Date.now() + MOST_SETTLING_MS; changed.length > 0;) {
      for (const path of changed) paths.add(path);
      changed = Date.now() < until ? await this.look(SETTLE_MS) : [];
    }
    return paths;
  }

  private async look(afterMs: number): Promise<string[]> {
    await setTimeout(afterMs, undefined, { signal: exitSignal });
    const [before, started] = [this.stamps, performance.now()];
    // A folder that is gone for now has not changed.
    this.stamps = await readStamps(this.location).catch(() => before);
    this.pause = Math.max(LOOK_EVERY_MS, (performance.now() - started) / BUSY_SHARE);
    return changesBetween(before, this.stamps);
  }
}
