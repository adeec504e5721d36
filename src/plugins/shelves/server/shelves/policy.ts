import { can, type Actor } from '../../../../contracts/roles';
import type { Shelf } from '../../../../contracts/shelves';
import { forbidden } from '../../../../platform/problem';

export type ShelfAction = Shelf['can'][number];
type Subject = Pick<Shelf, 'system' | 'ownerId' | 'visibility'>;

export function shelfActions(actor: Actor, shelf: Subject): ShelfAction[] {
  if (shelf.system) return [];
  if (shelf.ownerId === actor.memberId) return ['edit', 'share', 'delete'];
  return shelf.visibility === 'tenant' && can(actor, 'Collections.Manage') ? ['edit', 'delete'] : [];
}

export function authorize(actor: Actor, shelf: Subject, action: ShelfAction): void {
  if (shelfActions(actor, shelf).includes(action)) return;
  throw forbidden(
    shelf.system
      ? 'A system shelf follows its collection, and has no settings or members of its own.'
      : `Only its owner can ${action} this shelf.`,
  );
}
