import { settings } from '../../../../settings';
import { ASSIST_KINDS, type AssistBatch } from '../../../../contracts/assist';
import type { Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { defineJob } from '../../../../platform/jobs';
import { notFound } from '../../../../platform/problem';
import { findItems, targetIds, type CommittedChange } from '../../../content/server';
import { queueSuggestions } from './suggest-job';
import { mayEdit } from './suggestions';

/** An author who has just made a page waits behind no batch. */
const PRIORITY = { created: 2, requested: 1, nightly: 0 };

export async function suggestForNew(
  { tenantId, memberId, via }: Actor,
  changes: CommittedChange[],
): Promise<void> {
  if (!settings.TECHDOCS_ASSIST_ON_CREATE || via === 'import') return;
  for (const { before, after } of changes) {
    if (before !== null || after.sourcePath !== null) continue;
    await queueSuggestions({ tenantId, memberId, itemId: after.id, kinds: ASSIST_KINDS }, PRIORITY.created);
  }
}

/** Answers with the number of items queued. An id that the caller cannot see refuses the whole batch. */
export async function suggestForBatch(actor: Actor, batch: AssistBatch): Promise<number> {
  const ids = await targetIds(actor, batch, undefined);
  const items = await findItems(actor, sql`i.document_id = ANY(${ids})`);
  if (batch.ids && items.length < ids.length) throw notFound('item');
  const editable = items.filter((item) => mayEdit(actor, item));
  const kinds = ASSIST_KINDS.filter((kind) => batch.kinds?.includes(kind) ?? true);
  const { tenantId, memberId } = actor;
  for (const { id } of editable)
    await queueSuggestions({ tenantId, memberId, itemId: id, kinds }, PRIORITY.requested);
  return editable.length;
}

export const nightlyJob = defineJob({
  name: 'assist-nightly',
  cron: '30 2 * * *',
  timeoutSeconds: 3600,
  async run() {
    for (const tenantId of await db.column<string>(
      sql`SELECT document_id FROM tenants WHERE NOT suspended`,
    )) {
      const due = await db.column<string>(sql`
        SELECT i.document_id FROM items i
        WHERE i.tenant_id = ${tenantId} AND i.deleted_at IS NULL AND NOT i.archived AND ${ASSIST_KINDS.length} > (
          SELECT count(*) FROM suggestions s
          WHERE s.item_id = i.document_id AND s.version = coalesce(i.draft_version, i.published_version)
            AND s.result->>'degraded' IS NULL)
        ORDER BY i.updated_at DESC LIMIT ${settings.TECHDOCS_ASSIST_NIGHTLY_ITEMS}`);
      for (const itemId of due) {
        await queueSuggestions({ tenantId, memberId: null, itemId, kinds: ASSIST_KINDS }, PRIORITY.nightly);
      }
    }
  },
});
