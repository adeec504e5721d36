import type { Actor } from '../../../contracts/roles';
import { conflict } from '../../../platform/problem';
import { withDraftPublished, type PlacedItem } from '../../content/server';
import { takeStep, type StepCall } from './step';

export function isBaseStale(item: PlacedItem): boolean {
  return item.draftBase !== item.publishedVersion;
}

export function checkBase(item: PlacedItem, force: boolean | undefined): void {
  if (force || !isBaseStale(item)) return;
  throw conflict(
    'stale_base',
    `Version ${item.publishedVersion} was published after this draft was opened. Compare them, and use force to replace it.`,
  );
}

export function publish(actor: Actor, id: string, call: StepCall & { force?: boolean }): Promise<void> {
  return takeStep(actor, id, 'publish', call, {
    apply(item) {
      checkBase(item, call.force);
      return { after: withDraftPublished(item) };
    },
  });
}
