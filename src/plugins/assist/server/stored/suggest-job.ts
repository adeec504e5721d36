import { settings } from '../../../../settings';
import { ASSIST_KINDS, type AssistKind } from '../../../../contracts/assist';
import type { Actor } from '../../../../contracts/roles';
import { giveWayToQueue } from '../../../../platform/db';
import { defineJob } from '../../../../platform/jobs';
import { Problem } from '../../../../platform/problem';
import { demand, memberActor, systemActor, visiting } from '../../../access/server';
import { getWorkingCopy } from '../../../content/server';
import { ASSISTS } from '../assists/run-assist';
import { forSharing, subjectOf } from '../assists/subject';
import { storeSuggestion } from './suggestions';

interface Order {
  tenantId: string;
  /** Whose rights and model are used; null for the tenant's. */
  memberId: string | null;
  itemId: string;
  kinds: readonly AssistKind[];
}

async function actorOf({ tenantId, memberId }: Order): Promise<Actor> {
  if (memberId === null) return systemActor({ id: tenantId }, 'schedule');
  return visiting(await memberActor(memberId, 'system'), { id: tenantId });
}

async function suggest(order: Order, signal: AbortSignal): Promise<void> {
  const { itemId, kinds } = order;
  const actor = await actorOf(order);
  demand(actor, 'AI.Assist');
  const { version, markdown, title, collectionId } = await getWorkingCopy(actor, itemId);
  const subject = forSharing(await subjectOf(actor, { itemId, markdown, title }), collectionId);
  for (const kind of kinds) {
    await storeSuggestion(actor, { itemId, version, kind }, await ASSISTS[kind](subject, signal));
  }
}

export const suggestJob = defineJob<Order>({
  name: 'assist-suggest',
  coalesce: true,
  retries: 2,
  timeoutSeconds: Math.ceil((settings.TECHDOCS_MODEL_TIMEOUT_SECONDS + 30) * ASSIST_KINDS.length),
  async run(order, { signal }) {
    await giveWayToQueue();
    try {
      await suggest(order, signal);
    } catch (error) {
      // The item is gone or the member has lost their rights, and trying again would change neither.
      if (!(error instanceof Problem && error.status < 500)) throw error;
    }
  },
});

/** A higher priority runs sooner. */
export function queueSuggestions(order: Order, priority: number): Promise<void> {
  return suggestJob.enqueue(order, {
    key: `${order.itemId}:${order.memberId}:${order.kinds.join()}`,
    priority,
  });
}
