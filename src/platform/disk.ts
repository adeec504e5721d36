import { statfsSync } from 'node:fs';
import { environment } from './environment';
import { dataFolder } from './data-folder';
import { Problem } from './problem';

const TRUSTED_MS = 1000;
let measured = { at: -Infinity, megabytes: 0 };

export function megabytesFreeIn(folder: string): number {
  const { bavail, bsize, blocks } = statfsSync(folder);
  // Some network file systems report no size at all.
  return blocks === 0 ? Infinity : (bavail * bsize) / 2 ** 20;
}

export function freeMegabytes(): number {
  if (performance.now() - measured.at > TRUSTED_MS)
    measured = { at: performance.now(), megabytes: megabytesFreeIn(dataFolder()) };
  return measured.megabytes;
}

/** Postgres stops when it cannot write its log. Refusing writes earlier keeps the hub readable. */
export function demandDiskSpace(): void {
  const { minFreeMegabytes } = environment();
  if (freeMegabytes() >= minFreeMegabytes) return;
  throw new Problem(
    507,
    'disk_full',
    `The hub's disk has less than ${minFreeMegabytes} MB free, so nothing was saved.`,
  );
}
