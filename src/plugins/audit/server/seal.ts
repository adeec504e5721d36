import { createHmac } from 'node:crypto';
import { digest } from '../../../platform/digest';
import { secret } from '../../../platform/secrets';
import { STATED, type EntryRow } from './entry';

type Stated = Pick<EntryRow, (typeof STATED)[number]>;

let keys: { key: string; name: string } | undefined;

function currentKeys(): { key: string; name: string } {
  return (keys ??= { key: secret('audit-trail'), name: secret('audit-trail-name').slice(0, 8) });
}

function keyed(value: unknown): string {
  return createHmac('sha256', currentKeys().key).update(digest(value)).digest('hex');
}

/** Starts each seal, so that another secret can be told from a forgery. */
export function keyName(): string {
  return currentKeys().name;
}

export function bearsOurKey({ seal }: Pick<EntryRow, 'seal'>): boolean {
  return seal?.startsWith(`${keyName()}:`) ?? false;
}

/** The hash that format 1 gave an entry. */
export function plainHash(entry: Stated, previousHash: string | null): string {
  return digest([previousHash, ...STATED.map((key) => entry[key])]);
}

/** Keyed, so that it cannot confirm a guess at what was erased from its entry. */
export function entryHash(entry: Stated, previousHash: string | null): string {
  return keyed(['hash', plainHash(entry, previousHash)]);
}

export function sealOf(entry: Omit<EntryRow, 'seal'>, previousHash: string | null): string {
  const { hash, follows, erasedAt } = entry;
  return `${keyName()}:${keyed(['seal', plainHash(entry, previousHash), hash, follows, erasedAt])}`;
}

/** For an entry that was found altered when its turn came to be sealed. It never verifies. */
export function brokenSeal(): string {
  return `${keyName()}:broken`;
}
