import { db, sql } from '../../../../platform/db';
import { onForget } from '../../../../platform/forgetting';
import { repeat } from '../../../../platform/repeat';
import { catchUp, onNews } from '../../../content/server';
import { TenantIndex } from './tenant-index';

/** Between searches too, so that the first one after an import has little to catch up on. */
const FOLLOW_EVERY_MS = 1_000;

const indexes = new Map<string, TenantIndex>();
// It keeps the tags of pages that have left it.
onForget((tenantId) => indexes.delete(tenantId));

onNews(({ changed, hasGap }) => {
  if (hasGap) indexes.clear();
  for (const [tenantId, item] of changed) if (item !== null) indexes.get(tenantId)?.changed(item);
});

/** The tenant's index, with every change that any process had committed before the call. */
export async function indexOf(tenantId: string): Promise<TenantIndex> {
  await catchUp();
  const index = indexes.get(tenantId) ?? new TenantIndex(tenantId);
  indexes.set(tenantId, index);
  await index.refresh();
  return index;
}

export async function indexLoaded(tenantId: string): Promise<void> {
  if (!indexes.get(tenantId)?.isLoaded) await indexOf(tenantId);
}

/** Loads each tenant's index in the background, and keeps them current. It gives a function that stops it. */
export function startFollowing(): () => void {
  let unloaded: string[] | undefined;
  const failure = 'The keyword index could not follow the database';
  return repeat({ everyMs: FOLLOW_EVERY_MS, firstMs: 0, failure }, async (stopped) => {
    unloaded ??= await db.column<string>(
      sql`SELECT document_id FROM tenants WHERE NOT suspended ORDER BY id`,
    );
    for (let next; !stopped.aborted && (next = unloaded.shift());) await indexOf(next);
    await catchUp();
    for (const index of indexes.values()) if (index.isStale && !stopped.aborted) await index.refresh();
  });
}
