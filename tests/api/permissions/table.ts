import type { Collection } from '../../../src/contracts/collections';
import { addDraft, ok, type Cast } from '../../support/api';

/** `author` owns whatever a row makes; `other` is a second author. */
export const CALLERS = ['anonymous', 'reader', 'author', 'other', 'moderator', 'admin'] as const;

export interface World extends Cast {
  /** A public collection. */
  collection: Collection;
}

export interface Request {
  params?: Record<string, string | number>;
  query?: object;
  body?: object;
  file?: { name: string; bytes: Buffer };
}

/**
 * The route, the status that each of `CALLERS` gets, and how to make a request to it. That is made
 * again after each call that changed something. A route may have several rows.
 */
export type Row = [
  route: string,
  statuses: [number, number, number, number, number, number],
  request?: (world: World) => Promise<Request> | Request,
];

const STEPS = {
  draft: [],
  submitted: ['draft/submit'],
  approved: ['draft/submit', 'stage'],
  rejected: ['draft/submit', 'reject'],
  published: ['draft/submit', 'moderate/approve'],
  archived: ['draft/submit', 'moderate/approve', 'moderate/archive'],
};

/** The id of a new item of the author's, in this state. */
export async function itemIn(
  world: World,
  state: keyof typeof STEPS,
  collectionId = world.collection.id,
): Promise<string> {
  const { id } = await addDraft(world.author, { collectionId });
  const post = (path: string, body?: object) => ok(world.moderator.post(`/api/items/${id}/${path}`, body));
  for (const step of STEPS[state]) {
    if (step === 'stage') await post('moderate/approve', { targetSet: 'moderation.approved' });
    else if (step === 'reject') await post('moderate/reject', { reason: 'No' });
    else await post(step);
  }
  return id;
}

/** A request to a new item in this state. */
export function onItem(state: keyof typeof STEPS, rest: Request = {}): (world: World) => Promise<Request> {
  return async (world) => ({ ...rest, params: { id: await itemIn(world, state), ...rest.params } });
}
