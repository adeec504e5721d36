import type { RejectOptions } from '../../../contracts/moderation';
import type { Actor } from '../../../contracts/roles';
import { takeStep, type StepCall } from './step';

/** A rejection that is not final is a return. */
export function reject(
  actor: Actor,
  id: string,
  { reason, final, ...call }: StepCall & RejectOptions,
): Promise<void> {
  return takeStep(actor, id, final ? 'reject' : 'return', call, {
    isRepeat: (item) => item.draftReason !== null,
    apply: (item) => ({
      note: call.note ? `${reason}\n\n${call.note}` : reason,
      after: { ...item, draftState: final ? 'rejected' : 'draft', draftReason: reason, publishAt: null },
    }),
  });
}

export function reopen(actor: Actor, id: string, call: StepCall): Promise<void> {
  return takeStep(actor, id, 'reopen', call, {
    apply: (item) => ({ after: { ...item, draftState: 'draft' } }),
  });
}
