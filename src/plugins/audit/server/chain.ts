import type { Actor } from '../../../contracts/roles';
import { columnsOf, db, insertInto, sql } from '../../../platform/db';
import { digest } from '../../../platform/digest';

export interface EntryRow {
  tenantId: string;
  kind: string;
  refId: string;
  /** Counts from 1 for each `refId`. */
  number: number;
  operation: string;
  at: string;
  memberId: string | null;
  via: string;
  note: string | null;
  snapshot: Record<string, unknown>;
  hash: string;
}

const HASHED = [
  'tenantId',
  'kind',
  'refId',
  'number',
  'operation',
  'at',
  'memberId',
  'via',
  'note',
  'snapshot',
] as const;

export const ENTRY_COLUMNS = columnsOf('e', [...HASHED, 'hash']);

/** Covers the entry before it too, so a change to any entry shows in all that follow. */
export function entryHash(entry: Omit<EntryRow, 'hash'>, previousHash: string | null): string {
  return digest([previousHash, ...HASHED.map((key) => entry[key])]);
}

export type NewEntry = Pick<EntryRow, 'refId' | 'operation' | 'note' | 'snapshot'>;

/** One entry for each `refId`. The caller holds whatever lock keeps a second writer off those chains. */
export async function appendEntries(actor: Actor, kind: string, entries: NewEntry[]): Promise<void> {
  const { tenantId, memberId, via } = actor;
  const heads = await db.rows<Pick<EntryRow, 'refId' | 'number' | 'hash'>>(sql`
    SELECT head.* FROM unnest(${entries.map(({ refId }) => refId)}::text[]) ref, LATERAL (
      SELECT ref_id, number, hash FROM audit_entries
      WHERE tenant_id = ${tenantId} AND kind = ${kind} AND ref_id = ref ORDER BY number DESC LIMIT 1) head`);
  const latest = new Map(heads.map((head) => [head.refId, head]));
  const at = new Date().toISOString();
  const rows = entries.map((entry) => {
    const previous = latest.get(entry.refId);
    const row = { ...entry, tenantId, kind, number: (previous?.number ?? 0) + 1, at, memberId, via };
    return { ...row, hash: entryHash(row, previous?.hash ?? null) };
  });
  await db.run(insertInto('audit_entries', rows));
}
