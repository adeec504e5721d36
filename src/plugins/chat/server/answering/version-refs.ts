import type { Citation } from '../../../../contracts/chat';
import type { Actor } from '../../../../contracts/roles';
import { db, json, sql, type Sql } from '../../../../platform/db';
import { readable } from '../../../content/server';
import type { Passage } from '../../../search/server';

/** One version of one item, or an attachment that went with it. */
export interface VersionRef {
  itemId: string;
  version: number;
  attachmentId?: string;
}

export function refOf({ itemId, version, attachment }: Passage | Citation): VersionRef {
  return { itemId, version, ...(attachment && { attachmentId: attachment.id }) };
}

export function refKey({ itemId, version, attachmentId }: VersionRef): string {
  return `${itemId}@${version}/${attachmentId ?? ''}`;
}

export function distinctVersions(refs: VersionRef[]): VersionRef[] {
  return [...new Map(refs.map((ref) => [refKey(ref), ref])).values()];
}

/**
 * Those of a JSON array of refs that the actor can no longer read. A version or an attachment in the
 * trash is among them: that is how a leaked secret is taken back.
 */
export function unreadableRefs(actor: Actor, refs: Sql): Sql {
  return sql`
    SELECT * FROM jsonb_to_recordset(${refs}) AS drawn ("itemId" text, version integer, "attachmentId" text)
    WHERE (
      SELECT true FROM items i JOIN item_versions v ON v.item_id = i.document_id
      WHERE i.document_id = drawn."itemId" AND v.number = drawn.version AND v.deleted_at IS NULL
        AND ${readable(actor)} AND (drawn."attachmentId" IS NULL OR EXISTS (
          SELECT FROM attachments a WHERE a.document_id = drawn."attachmentId" AND a.deleted_at IS NULL))
    ) IS NULL`;
}

/** For what took a while to write, in the transaction that stores it. An erasure that comes later waits, and then finds it. */
export async function wereErased(refs: VersionRef[]): Promise<boolean> {
  const wanted = distinctVersions(refs.map(({ itemId, version }) => ({ itemId, version })));
  if (wanted.length === 0) return false;
  const found = await db.run(sql`
    SELECT FROM jsonb_to_recordset(${json(wanted)}) drawn ("itemId" text, version integer), LATERAL (
      SELECT FROM item_versions WHERE item_id = drawn."itemId" AND number = drawn.version FOR KEY SHARE) v`);
  return found < wanted.length;
}
