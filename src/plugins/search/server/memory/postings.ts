import { ROLE } from './catalogue';
import { slotIn } from './entry';
import { Segment, type Part } from './segment';

interface Run {
  segment: Segment;
  slots: number[];
  removed: number;
  /** By key, how many live documents its long lists name. */
  liveCounts: Map<number, number>;
}

/** This many segments of a size are merged into one. */
const FAN = 8;
const SMALLEST_ENTRIES = 4096;
/** From this size on, segments stay apart: a merge would hold up every request for too long. */
const FULL_ENTRIES = 1_000_000;
/** A segment is written again once this share of its documents is gone. */
const REMOVED_SHARE = 0.3;
const LONG_LIST = 64;

function liveIn(list: Uint32Array, roles: Uint8Array): number {
  let live = 0;
  for (let at = 0; at < list.length; at++) live += (roles[slotIn(list[at] ?? 0)] ?? 0) & ROLE.live;
  return live / ROLE.live;
}

function tierOf({ segment: { entries } }: Run): number | null {
  if (entries.length >= FULL_ENTRIES) return null;
  return Math.max(0, Math.floor(Math.log(entries.length / SMALLEST_ENTRIES) / Math.log(FAN)));
}

/** Which documents hold each term. A removed document's postings linger, and its slot is taken until they go. */
export class Postings {
  private runs: Run[] = [];
  private readonly runOfSlot: (Run | undefined)[] = [];

  of(key: number): Uint32Array[] {
    const lists: Uint32Array[] = [];
    for (const { segment } of this.runs) {
      const list = segment.postingsOf(key);
      if (list) lists.push(list);
    }
    return lists;
  }

  /** How many of the documents that hold it are live. Call `changed` for each slot whose `roles` change. */
  liveHolders(key: number, roles: Uint8Array): number {
    let live = 0;
    for (const { segment, liveCounts } of this.runs) {
      const list = segment.postingsOf(key);
      if (!list) continue;
      const count = liveCounts.get(key) ?? liveIn(list, roles);
      if (list.length >= LONG_LIST) liveCounts.set(key, count);
      live += count;
    }
    return live;
  }

  changed(slot: number): void {
    this.runOfSlot[slot]?.liveCounts.clear();
  }

  add(parts: Part[], slots: number[], isKept: Uint8Array): void {
    if (slots.length === 0) return;
    const run = {
      segment: new Segment(parts, isKept),
      slots,
      removed: 0,
      liveCounts: new Map<number, number>(),
    };
    for (const slot of slots) this.runOfSlot[slot] = run;
    this.runs.push(run);
  }

  remove(slot: number): void {
    const run = this.runOfSlot[slot];
    if (run) run.removed += 1;
    this.changed(slot);
  }

  /** Merges what is due, and gives the slots that are free again. */
  tidy(isKept: Uint8Array): number[] {
    const freed: number[] = [];
    for (let due; (due = this.due()).length > 0;) {
      const merged = new Set(due);
      const slots = due.flatMap((run) => run.slots);
      this.runs = this.runs.filter((run) => !merged.has(run));
      this.add(
        due.map(({ segment }) => segment),
        slots.filter((slot) => isKept[slot]),
        isKept,
      );
      for (const slot of slots.filter((one) => !isKept[one])) {
        this.runOfSlot[slot] = undefined;
        freed.push(slot);
      }
    }
    return freed;
  }

  private due(): Run[] {
    const tiers = new Map<number, Run[]>();
    for (const run of this.runs) {
      if (run.removed > REMOVED_SHARE * run.slots.length) return [run];
      const tier = tierOf(run);
      if (tier === null) continue;
      const peers = [...(tiers.get(tier) ?? []), run];
      const entries = peers.reduce((sum, { segment }) => sum + segment.entries.length, 0);
      if (peers.length === FAN || entries >= 2 * FULL_ENTRIES) return peers;
      tiers.set(tier, peers);
    }
    return [];
  }
}
