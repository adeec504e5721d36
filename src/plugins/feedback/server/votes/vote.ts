import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { rateLimit } from '../../../../platform/rate-limit';
import { findItem } from '../../../content/server';

const votes = rateLimit('answers about pages', LIMITS.votesPerMinute, 60);

export async function vote(actor: Actor, id: string, helpful: boolean, address: string): Promise<void> {
  await votes.take(`${actor.tenantId} ${address}`);
  const item = await findItem(actor, id, 'published');
  await db.run(sql`
    INSERT INTO page_votes AS kept (tenant_id, item_id, helpful, unhelpful)
    VALUES (${item.tenantId}, ${item.id}, ${Number(helpful)}, ${Number(!helpful)})
    ON CONFLICT (item_id)
      DO UPDATE SET helpful = kept.helpful + excluded.helpful, unhelpful = kept.unhelpful + excluded.unhelpful`);
}
