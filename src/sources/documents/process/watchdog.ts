import { writeSync } from 'node:fs';
import { LIMITS } from '../../../contracts/limits';
import { OUT_OF_MEMORY } from './messages';

const INTERVAL_MS = 20;
const parent = process.ppid;

// A thread of its own, because the one that reads a file may never come up for air.
setInterval(() => {
  const isFull = process.memoryUsage.rss() > LIMITS.documentMemoryBytes;
  if (isFull) writeSync(2, OUT_OF_MEMORY);
  if (isFull || !isAlive(parent)) process.kill(process.pid, 'SIGKILL');
}, INTERVAL_MS);

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
