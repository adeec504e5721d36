import { columnsOf, sql } from '../../../platform/db';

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
  /** Names the entry for good, whatever is erased from it. */
  hash: string;
  /** The hash of the tenant's latest entry when it was written. */
  follows: string | null;
  erasedAt: string | null;
  seal: string | null;
}

/** An entry with what its seal needs of the one before it in its chain. */
export type LinkedEntry = EntryRow & { id: number; previousHash: string | null };

export const STATED = [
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

export const ENTRY_COLUMNS = columnsOf('e', [...STATED, 'hash', 'follows', 'erasedAt', 'seal']);

export const LINKED_COLUMNS = sql`e.id, ${ENTRY_COLUMNS}, (
  SELECT hash FROM audit_entries p
  WHERE (p.tenant_id, p.kind, p.ref_id, p.number) = (e.tenant_id, e.kind, e.ref_id, e.number - 1)) AS previous_hash`;
