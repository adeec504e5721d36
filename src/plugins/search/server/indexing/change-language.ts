import { db, sql } from '../../../../platform/db';
import { defineJob } from '../../../../platform/jobs';
import { systemActor } from '../../../access/server';
import { lockItems } from '../../../content/server';
import { reindex } from './reindex';

const ITEMS_PER_TRANSACTION = 20;

/** Stems a collection's pages again after its language has changed. Until then, they are found by the old one. */
export const changeLanguage = defineJob<{ tenantId: string; collectionId: string }>({
  name: 'search-change-language',
  timeoutSeconds: 3600,
  async run({ tenantId, collectionId }, { signal }) {
    const actor = await systemActor({ id: tenantId }, 'system');
    const ids = await db.column<number>(
      sql`SELECT id FROM items WHERE collection_id = ${collectionId} ORDER BY id`,
    );
    for (let start = 0; start < ids.length; start += ITEMS_PER_TRANSACTION) {
      signal.throwIfAborted();
      await db.transaction(async () => {
        const items = await lockItems(
          actor,
          sql`i.id = ANY(${ids.slice(start, start + ITEMS_PER_TRANSACTION)}::int[])`,
        );
        await reindex(
          tenantId,
          items.map((after) => ({ after })),
        );
      });
    }
  },
});
