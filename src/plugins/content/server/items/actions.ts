import type { Actor } from '../../../../contracts/roles';
import { isModerator, isOwner } from '../read-filter';
import type { PlacedItem } from './item';

type ActionSource = (actor: Actor, item: PlacedItem) => string[];

export function keepsHistory(actor: Actor, item: PlacedItem): boolean {
  return isModerator(actor) || isOwner(actor, item);
}

const sources: ActionSource[] = [(actor, item) => (keepsHistory(actor, item) ? ['history'] : [])];

/** A plugin that acts on items says here which of its actions are open, for an item's `can`. */
export function provideActions(source: ActionSource): void {
  sources.push(source);
}

export function actionsOn(actor: Actor, item: PlacedItem): string[] {
  return actor.role === 'anonymous' ? [] : sources.flatMap((source) => source(actor, item));
}
