import type { Actor } from '../../../contracts/roles';
import { sql } from '../../../platform/db';
import { copyOfVersion, findAttachments, withNewDraft, type PlacedItem } from '../../content/server';
import { takeStep, type StepCall } from './step';

/** A moderator who read this version last time has not seen what was attached to it since. */
async function gainedAttachments(actor: Actor, item: PlacedItem): Promise<boolean> {
  if (item.submittedVersion !== item.draftVersion) return false;
  const since = sql`a.item_id = ${item.id} AND a.created_at >= ${item.submittedAt}`;
  return (await findAttachments(actor, since)).length > 0;
}

export function submit(actor: Actor, id: string, call: StepCall): Promise<void> {
  return takeStep(actor, id, 'submit', call, {
    async apply(item) {
      const added = (await gainedAttachments(actor, item))
        ? await copyOfVersion(item, item.draftVersion ?? 0)
        : undefined;
      const draft = added ? withNewDraft(item, actor.memberId) : item;
      const submission = { submittedAt: new Date().toISOString(), submittedVersion: draft.draftVersion };
      return { added, after: { ...draft, ...submission, draftState: 'submitted', draftReason: null } };
    },
  });
}

export function withdraw(actor: Actor, id: string, call: StepCall): Promise<void> {
  return takeStep(actor, id, 'withdraw', call, {
    apply: (item) => ({ after: { ...item, draftState: 'draft' } }),
  });
}
