import { createHash, randomBytes } from 'node:crypto';

/** Tells a key from a JWT, and lets a secret scanner find one. */
const MARK = 'tdh_';
const SHOWN_CHARACTERS = 6;

export function newSecret(): { key: string; prefix: string } {
  const key = MARK + randomBytes(24).toString('hex');
  return { key, prefix: key.slice(0, MARK.length + SHOWN_CHARACTERS) };
}

export function looksLikeKey(token: string): boolean {
  return token.startsWith(MARK);
}

/** A key is random and long, so a slow hash would add nothing. */
export function digest(key: string): Buffer {
  return createHash('sha256').update(key).digest();
}
