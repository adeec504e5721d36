import type { Actor } from '../../../../contracts/roles';
import { db, insertInto } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import type { Change } from '../items/change';
import { pageFields } from './version';

/** A version made within another author's proposal stays that author's until it is published. */
function proposerOf({ before, after }: Change): string | null {
  if (after.draftVersion === after.lastVersion) return after.draftProposed ? after.draftOwnerId : null;
  return before?.draftProposed && after.draftState === null ? before.draftOwnerId : null;
}

export async function insertVersions(actor: Actor, changes: Change[]): Promise<void> {
  const rows = changes.flatMap((change) => {
    const { added, after, note } = change;
    if (!added) return [];
    const { html, toc, sections, links, contentHash } = added;
    return {
      documentId: newId(),
      tenantId: after.tenantId,
      itemId: after.id,
      number: after.lastVersion,
      ...pageFields(added),
      html,
      toc,
      sections,
      links,
      contentHash,
      authorId: actor.memberId,
      proposerId: proposerOf(change),
      note: note ?? null,
      createdAt: after.updatedAt,
      publishedAt: after.publishedVersion === after.lastVersion ? after.publishedAt : null,
    };
  });
  if (rows.length > 0) await db.run(insertInto('item_versions', rows), { prepared: rows.length === 1 });
}
