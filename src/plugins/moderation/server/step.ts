import type { StepOptions } from '../../../contracts/moderation';
import type { Actor } from '../../../contracts/roles';
import { db } from '../../../platform/db';
import { conflict } from '../../../platform/problem';
import { demand } from '../../access/server';
import { commitChange, lockItem, unchanged, type Change, type PlacedItem } from '../../content/server';
import { checkContributor, checkVersion, stateOf } from './policy';
import { TRANSITIONS, type Step, type Transition } from './states';

export interface StepCall extends StepOptions {
  strict: boolean;
}

interface Effect {
  /** Whether the step has already been taken. Asked only of an item that is where the step leads. */
  isRepeat?(item: PlacedItem): boolean;
  apply(
    item: PlacedItem,
  ): Promise<Pick<Change, 'after'> & Partial<Change>> | (Pick<Change, 'after'> & Partial<Change>);
}

/** Checks a step against the state table and commits its effect, all under the item's lock. */
export function takeStep(
  actor: Actor,
  id: string,
  step: Step,
  call: StepCall,
  effect: Effect,
): Promise<void> {
  const { of, from, to, capability }: Transition = TRANSITIONS[step];
  demand(actor, capability);
  return db.transaction(async () => {
    const item = await lockItem(actor, id);
    checkContributor(actor, item);
    const state = stateOf(actor, item, of);
    const version = of === 'draft' && state === item.draftState ? item.draftVersion : item.publishedVersion;
    if (state === to && (effect.isRepeat?.(item) ?? true)) {
      // An approval's transform leaves the item one version past the one that was read.
      if (call.version !== item.submittedVersion) checkVersion(call.version, version);
      return unchanged(call.strict, `The item is already ${to}.`);
    }
    if (!from.includes(state)) {
      throw conflict(
        'wrong_state',
        `The item is ${state === 'draft' ? 'a draft' : state}; to ${step} it, it has to be ${from.join(' or ')}.`,
      );
    }
    checkVersion(call.version, version);
    const change = await effect.apply(item);
    const subject = of === 'draft' ? change.after.draftVersion : null;
    await commitChange(actor, { before: item, operation: step, note: call.note, subject, ...change });
  });
}
