import { isDeepStrictEqual } from 'node:util';
import { db, json, sql, type Sql } from '../../../platform/db';
import { LINKED_COLUMNS, type EntryRow, type LinkedEntry } from './entry';
import { sealOf } from './seal';

export type Redaction = (entry: EntryRow) => Pick<EntryRow, 'note' | 'snapshot'>;

const BATCH = 1000;

function redacted(entry: LinkedEntry, redact: Redaction, erasedAt: string): LinkedEntry[] {
  const { note, snapshot } = redact(entry);
  if (note === entry.note && isDeepStrictEqual(snapshot, entry.snapshot)) return [];
  const after = { ...entry, note, snapshot, erasedAt };
  // An entry that had been altered must not come out of this with a good seal.
  const wasIntact = sealOf(entry, entry.previousHash) === entry.seal;
  return [wasIntact ? { ...after, seal: sealOf(after, entry.previousHash) } : after];
}

/**
 * Takes words out of the entries `e` that match, inside a `rewriting` transaction. Each keeps its hash, and so its place
 * in the chain, and gets a new seal, which only the hub can give.
 */
export async function redactEntries(condition: Sql, redact: Redaction): Promise<void> {
  const ids = await db.column<number>(
    sql`SELECT e.id FROM audit_entries e WHERE ${condition} ORDER BY e.id FOR UPDATE`,
  );
  const erasedAt = new Date().toISOString();
  for (let from = 0; from < ids.length; from += BATCH) {
    const batch = sql`e.id = ANY(${ids.slice(from, from + BATCH)}::bigint[])`;
    const entries = await db.rows<LinkedEntry>(
      sql`SELECT ${LINKED_COLUMNS} FROM audit_entries e WHERE ${batch}`,
    );
    await db.run(sql`
      UPDATE audit_entries e SET note = r.note, snapshot = r.snapshot, seal = r.seal, erased_at = ${erasedAt}
      FROM jsonb_to_recordset(${json(entries.flatMap((entry) => redacted(entry, redact, erasedAt)))})
        r (id bigint, note text, snapshot jsonb, seal text)
      WHERE e.id = r.id AND ${batch}`);
  }
}
