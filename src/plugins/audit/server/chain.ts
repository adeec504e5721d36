import type { Actor } from '../../../contracts/roles';
import { db, eachOf, insertInto, sql } from '../../../platform/db';
import type { EntryRow } from './entry';
import { entryHash, sealOf } from './seal';

export type NewEntry = Pick<EntryRow, 'refId' | 'operation' | 'note' | 'snapshot'>;

interface Head {
  refId: string;
  number: number | null;
  hash: string | null;
  ofTenant: string | null;
}

/** One entry for each `refId`. The caller holds whatever lock keeps a second writer off those chains. */
export async function appendEntries(actor: Actor, kind: string, entries: NewEntry[]): Promise<void> {
  const { tenantId, memberId, via } = actor;
  const heads = await db.rows<Head>(
    sql`
    SELECT ref AS ref_id, head.*, (
      SELECT hash FROM audit_entries WHERE (tenant_id, id) > (${tenantId}, 0) AND tenant_id <= ${tenantId}
      ORDER BY tenant_id DESC, id DESC LIMIT 1) AS of_tenant
    FROM ${eachOf(entries.map(({ refId }) => refId))} ref LEFT JOIN LATERAL (
      SELECT number, hash FROM audit_entries
      WHERE tenant_id = ${tenantId} AND kind = ${kind} AND ref_id = ref ORDER BY number DESC LIMIT 1) head ON true`,
    { prepared: true },
  );
  const latest = new Map(heads.map((head) => [head.refId, head]));
  const at = new Date().toISOString();
  let follows = heads[0]?.ofTenant ?? null;
  const rows = entries.map((entry) => {
    const { number = null, hash: previousHash = null } = latest.get(entry.refId) ?? {};
    const stated = { ...entry, tenantId, kind, number: (number ?? 0) + 1, at, memberId, via };
    const row = { ...stated, hash: entryHash(stated, previousHash), follows, erasedAt: null };
    follows = row.hash;
    return { ...row, seal: sealOf(row, previousHash) };
  });
  await db.run(insertInto('audit_entries', rows), { prepared: rows.length === 1 });
}
