import type { Actor } from '../../../contracts/roles';
import { db, sql } from '../../../platform/db';
import { defineJob } from '../../../platform/jobs';
import { systemActor } from '../../access/server';
import { commitChange, lockItems } from '../../content/server';
import { isBaseStale, publish } from './publish';

const DUE = sql`i.publish_at <= now() AND i.draft_state = 'approved' AND i.deleted_at IS NULL`;

/** The lock and the second look make it happen once, however many processes try. */
function publishIfDue(actor: Actor, id: string): Promise<void> {
  return db.transaction(async () => {
    const [item] = await lockItems(actor, sql`i.document_id = ${id} AND ${DUE}`);
    if (!item) return;
    if (!isBaseStale(item))
      return publish(actor, id, { strict: false, note: `Scheduled for ${item.publishAt}` });
    await commitChange(actor, {
      before: item,
      after: { ...item, draftState: 'submitted', publishAt: null },
      subject: item.draftVersion,
      operation: 'unschedule',
      note: 'Another version was published after this one was approved, so it is back in review.',
    });
  });
}

/** Queued for each chosen time. The minute's run catches an item that was in the trash just then. */
export const publishDue = defineJob({
  name: 'publish-due',
  cron: '* * * * *',
  async run() {
    const due = await db.rows<{ id: string; tenantId: string }>(
      sql`SELECT i.document_id AS id, i.tenant_id FROM items i WHERE ${DUE} ORDER BY i.publish_at`,
    );
    for (const { id, tenantId } of due)
      await publishIfDue(await systemActor({ id: tenantId }, 'schedule'), id);
  },
});
