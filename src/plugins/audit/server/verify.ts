import { db, sql } from '../../../platform/db';
import type { Finding } from '../../../platform/plugin';
import { hashContent, loadVersion } from '../../content/server';
import { SEALING } from './adopt';
import { hasText, subjectOf } from './entries';
import { ENTRY_COLUMNS, type EntryRow } from './entry';
import { ITEM } from './record';
import { bearsOurKey, sealOf } from './seal';

const BATCH = 1000;

/** Chain by chain, in short reads, so that a running hub is not held up. */
async function* allEntries(): AsyncGenerator<EntryRow> {
  let after = sql`true`;
  for (;;) {
    const rows = await db.rows<EntryRow>(sql`
      SELECT ${ENTRY_COLUMNS} FROM audit_entries e WHERE ${after} ORDER BY tenant_id, kind, ref_id, number LIMIT ${BATCH}`);
    yield* rows;
    const last = rows[BATCH - 1];
    if (!last) return;
    after = sql`(tenant_id, kind, ref_id, number) > (${last.tenantId}, ${last.kind}, ${last.refId}, ${last.number})`;
  }
}

async function faultIn(entry: EntryRow, previous: EntryRow | undefined): Promise<string | null> {
  const name = (number: number): string => `Entry ${number} of ${entry.kind} ${entry.refId}`;
  const expected = (previous?.number ?? 0) + 1;
  if (entry.number !== expected) return `${name(expected)} is missing.`;
  if (entry.seal === null) return `${name(entry.number)} was altered: it has no seal.`;
  if (!bearsOurKey(entry)) return `${name(entry.number)} was altered, or was sealed with another secret.`;
  if (sealOf(entry, previous?.hash ?? null) !== entry.seal) return `${name(entry.number)} was altered.`;
  if (!hasText(entry) || entry.snapshot.version === previous?.snapshot.version) return null;
  const source = subjectOf(entry);
  const version = await loadVersion(source).catch(() => null);
  if (version && hashContent(version) === entry.snapshot.contentHash) return null;
  return `${name(entry.number)}: its text, version ${source.number}, was ${version ? 'altered' : 'removed'}.`;
}

/** A chain cannot show that its last entries were cut off, but the item's own row can. */
async function unrecordedChange(): Promise<string | null> {
  const [id] = await db.column<string>(sql`
    SELECT i.document_id FROM items i LEFT JOIN LATERAL (
      SELECT snapshot FROM audit_entries e
      WHERE e.tenant_id = i.tenant_id AND e.kind = ${ITEM} AND e.ref_id = i.document_id ORDER BY number DESC LIMIT 1) e ON true
    WHERE (i.last_version, i.published_version, i.draft_version, i.deleted_at IS NULL) IS DISTINCT FROM (
      (snapshot->>'lastVersion')::int, (snapshot->>'publishedVersion')::int, (snapshot->>'draftVersion')::int, snapshot->>'deletedAt' IS NULL)
    ORDER BY i.id LIMIT 1`);
  return id === undefined
    ? null
    : `The item ${id} is not as its last entry says: an entry was removed, or the item was changed in the database.`;
}

async function removedEntry(): Promise<string | null> {
  const next = await db.one<EntryRow>(sql`
    SELECT ${ENTRY_COLUMNS} FROM audit_entries e
    WHERE follows IS NOT NULL AND NOT EXISTS (SELECT FROM audit_entries p WHERE p.hash = e.follows)
    ORDER BY e.id + 0 LIMIT 1`);
  return next
    ? `The entry written before entry ${next.number} of ${next.kind} ${next.refId}, at ${next.at}, was removed.`
    : null;
}

/** An operator who knows of no upgrade and no new secret on that day has reason to ask. */
async function sealing(): Promise<string> {
  const [at] = await db.column<string | null>(
    sql`SELECT max(at) FROM audit_entries WHERE kind = ${SEALING.kind} AND ref_id = ${SEALING.refId}`,
  );
  return at ? `; the older ones were sealed as they stood at ${at}` : '';
}

export async function verifyTrail(): Promise<Finding[]> {
  const subject = 'audit trail';
  let count = 0;
  let previous: EntryRow | undefined;
  for await (const entry of allEntries()) {
    const continues = (['tenantId', 'kind', 'refId'] as const).every((key) => previous?.[key] === entry[key]);
    const fault = await faultIn(entry, continues ? previous : undefined);
    if (fault) return [{ level: 'fail', subject, message: fault }];
    previous = entry;
    count += 1;
  }
  const fault = (await unrecordedChange()) ?? (await removedEntry());
  if (fault) return [{ level: 'fail', subject, message: fault }];
  return [{ level: 'ok', subject, message: `${count} entries, all intact${await sealing()}` }];
}
