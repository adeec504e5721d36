import { createHash } from 'node:crypto';

/** Names the text that a vector was made from. */
export function hashOf(input: string): string {
  return createHash('sha256').update(input).digest('hex').slice(0, 32);
}
