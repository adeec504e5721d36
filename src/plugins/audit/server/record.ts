import type { Actor } from '../../../contracts/roles';
import { db, sql } from '../../../platform/db';
import type { RecordedChange } from '../../access/server';
import { statusAt, type CommittedChange } from '../../content/server';
import { appendEntries } from './chain';

export const ITEM = 'item';
/** What concerns no one tenant. It stands in the default tenant's trail, for super admins alone. */
export const INSTALLATION = 'installation';

/** The text is not copied. `version` names it, and `contentHash` ties it into the chain. */
function itemSnapshot({ after, subject, subjectOutline, details }: CommittedChange): Record<string, unknown> {
  return {
    ...details,
    version: subject,
    contentHash: subjectOutline.contentHash,
    title: subjectOutline.title,
    status: statusAt(after, subject),
    collectionId: after.collectionId,
    ownerId: after.ownerId,
    lastVersion: after.lastVersion,
    publishedVersion: after.publishedVersion,
    draftVersion: after.draftVersion,
    publishAt: after.publishAt,
    deletedAt: after.deletedAt,
  };
}

export function recordItemChanges(actor: Actor, changes: CommittedChange[]): Promise<void> {
  return appendEntries(
    actor,
    ITEM,
    changes.map((change) => ({
      refId: change.after.id,
      operation: change.operation,
      note: change.note ?? null,
      snapshot: itemSnapshot(change),
    })),
  );
}

export function recordOtherChange(
  actor: Actor,
  { kind, refId, operation, note, snapshot }: RecordedChange,
): Promise<void> {
  return db.transaction(async () => {
    await db.run(sql`SELECT pg_advisory_xact_lock(hashtext(${`audit:${kind}:${refId}`}))`);
    await appendEntries(actor, kind, [{ refId, operation, note: note ?? null, snapshot: { ...snapshot } }]);
  });
}
