import { runsOf } from '../../../assist/server';
import type { Passage } from '../../../search/server';

const REPEATED_SHARE = 0.8;

/** Drops each attachment's passage that a page's, or a better one, says too: many pages may attach one file. */
export function withoutRepeats(passages: Passage[]): Passage[] {
  if (!passages.some(({ attachment }) => attachment)) return passages;
  const said = new Set(passages.flatMap(({ attachment, text }) => (attachment ? [] : [...runsOf(text)])));
  return passages.filter(({ attachment, text }) => {
    if (!attachment) return true;
    const found = runsOf(text);
    const runs = found.size > 0 ? [...found] : [text];
    if (runs.filter((run) => said.has(run)).length >= REPEATED_SHARE * runs.length) return false;
    for (const run of runs) said.add(run);
    return true;
  });
}
