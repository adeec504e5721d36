import type { Actor } from '../../../contracts/roles';
import { takeStep, type StepCall } from './step';

/** Also cancels a scheduled publication, which would bring the item back unasked. */
export function archive(actor: Actor, id: string, call: StepCall): Promise<void> {
  return takeStep(actor, id, 'archive', call, {
    apply: (item) => ({ after: { ...item, archived: true, publishAt: null } }),
  });
}

export function unarchive(actor: Actor, id: string, call: StepCall): Promise<void> {
  return takeStep(actor, id, 'unarchive', call, {
    apply: (item) => ({ after: { ...item, archived: false } }),
  });
}
