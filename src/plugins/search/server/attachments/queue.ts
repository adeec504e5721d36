import { db, sql, type Sql } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import type { AttachmentRow } from '../../../content/server';

export type Claimed = Pick<
  AttachmentRow,
  'id' | 'tenantId' | 'itemId' | 'name' | 'mediaType' | 'checksum'
> & {
  claim: string;
  /** This one included. It counts from the claim, so a file that kills the process runs out of them too. */
  attempts: number;
};

/** A worker that has not finished by then is taken for dead. */
export const LEASE_SECONDS = 600;
const FIRST_PAUSE_SECONDS = 2;

/** Queues those of the attachments `a` that search has never been told of. */
export async function addNew(attachments: Sql): Promise<void> {
  await db.run(sql`
    INSERT INTO search_attachments (attachment_id, tenant_id)
    SELECT a.document_id, a.tenant_id FROM attachments a WHERE ${attachments} ON CONFLICT DO NOTHING`);
}

export async function addAgain(ids: string[]): Promise<void> {
  await db.run(sql`
    UPDATE search_attachments SET state = 'pending', attempts = 0, due_at = now(), claim = NULL
    WHERE attachment_id = ANY(${ids}::text[])`);
}

/** Takes the newest that is due, so that an upload does not wait behind an import. */
export function claimNext(tenantId: string): Promise<Claimed | undefined> {
  return db.one<Claimed>(sql`
    UPDATE search_attachments s
    SET claim = ${newId()}, attempts = attempts + 1, due_at = now() + make_interval(secs => ${LEASE_SECONDS})
    FROM attachments a WHERE a.document_id = s.attachment_id AND s.attachment_id = (
      SELECT attachment_id FROM search_attachments
      WHERE tenant_id = ${tenantId} AND state = 'pending' AND due_at <= now()
      ORDER BY due_at DESC LIMIT 1 FOR UPDATE SKIP LOCKED)
    RETURNING a.document_id AS id, a.tenant_id, a.item_id, a.name, a.media_type, a.checksum, s.claim, s.attempts`);
}

/** False, with nothing changed, if the claim has passed to another. */
async function update({ id, claim }: Claimed, change: Sql): Promise<boolean> {
  const rows = await db.run(
    sql`UPDATE search_attachments SET ${change} WHERE attachment_id = ${id} AND claim = ${claim}`,
  );
  return rows > 0;
}

export function renew(file: Claimed): Promise<boolean> {
  return update(file, sql`due_at = now() + make_interval(secs => ${LEASE_SECONDS})`);
}

export async function settle(file: Claimed, state: 'done' | 'failed', remark: string | null): Promise<void> {
  await update(file, sql`state = ${state}, remark = ${remark}, claim = NULL, due_at = now()`);
}

export async function postpone(file: Claimed, remark: string): Promise<void> {
  const pause = FIRST_PAUSE_SECONDS ** file.attempts;
  await update(file, sql`remark = ${remark}, claim = NULL, due_at = now() + make_interval(secs => ${pause})`);
}

/** For a hub that is stopping or a bucket that fails, which is no fault of the file. */
export async function giveBack(file: Claimed, pauseSeconds = 0): Promise<void> {
  await update(
    file,
    sql`attempts = attempts - 1, claim = NULL, due_at = now() + make_interval(secs => ${pauseSeconds})`,
  );
}

/** Ends every wait and claim, and gives the tenants that have something pending. */
export function releaseAll(): Promise<string[]> {
  return db.column<string>(sql`
    WITH released AS (
      UPDATE search_attachments SET due_at = now(), claim = NULL WHERE state = 'pending' AND due_at > now())
    SELECT DISTINCT tenant_id FROM search_attachments WHERE state = 'pending'`);
}

export async function nextDue(tenantId: string): Promise<Date | null> {
  const [due] = await db.column<string | null>(
    sql`SELECT min(due_at) FROM search_attachments WHERE tenant_id = ${tenantId} AND state = 'pending'`,
  );
  return due ? new Date(due) : null;
}
