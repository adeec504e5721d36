import type { Status } from '../../../contracts/items';
import { can, type Actor } from '../../../contracts/roles';
import { conflict, forbidden, notFound } from '../../../platform/problem';
import { isModerator, isOwner, seesDraft, type PlacedItem } from '../../content/server';
import { TRANSITIONS, type Step, type Transition } from './states';

function mayContribute(actor: Actor, item: PlacedItem): boolean {
  const isOpen = item.openContributions && item.publishedVersion !== null && can(actor, 'Content.EditOwn');
  return isModerator(actor) || isOwner(actor, item) || seesDraft(actor, item) || isOpen;
}

export function checkContributor(actor: Actor, item: PlacedItem): void {
  if (!mayContribute(actor, item)) throw forbidden("Only the item's owner and moderators can change it.");
}

/** A draft that is hidden from the actor counts as none. */
export function stateOf(actor: Actor, item: PlacedItem, of: Transition['of']): Status {
  const live = item.publishedVersion !== null && (item.archived ? 'archived' : 'published');
  const draft = seesDraft(actor, item) && item.draftState;
  return (of === 'draft' ? draft || live : live || draft) || 'draft';
}

function mayEditDraft(actor: Actor, item: PlacedItem): boolean {
  return seesDraft(actor, item) && (isModerator(actor) || item.draftState === 'draft');
}

export function checkDraftEditable(actor: Actor, item: PlacedItem): void {
  checkContributor(actor, item);
  if (!seesDraft(actor, item)) throw notFound('draft');
  if (mayEditDraft(actor, item)) return;
  const remedy =
    item.draftState === 'submitted' ? 'Withdraw it to change it' : 'Only a moderator can change it now';
  throw conflict('wrong_state', `The draft is ${item.draftState}. ${remedy}.`);
}

export function checkDraftOpenable(actor: Actor, item: PlacedItem): void {
  checkContributor(actor, item);
  if (item.draftState === null) return;
  const whose = seesDraft(actor, item)
    ? 'The item already has an open draft'
    : 'Someone else has a draft of this item open';
  throw conflict('draft_open', `${whose}, and there can be only one.`);
}

export function checkVersion(given: number | undefined, current: number | null): void {
  if (given === undefined || given === current) return;
  throw conflict(
    'stale_version',
    `This is based on version ${given}, but the item is now at version ${current}.`,
    {
      currentVersion: current,
    },
  );
}

export function moderationActions(actor: Actor, item: PlacedItem): string[] {
  if (item.deletedAt !== null || !mayContribute(actor, item)) return [];
  const steps = (Object.entries(TRANSITIONS) as [Step, Transition][])
    .filter(
      ([, { of, from, capability }]) => can(actor, capability) && from.includes(stateOf(actor, item, of)),
    )
    .map(([step]) => step);
  if (mayEditDraft(actor, item)) return ['edit', 'discard', ...steps];
  return item.draftState === null ? ['edit', ...steps] : steps;
}
