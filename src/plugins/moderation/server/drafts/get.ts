import type { Item } from '../../../../contracts/items';
import type { Actor } from '../../../../contracts/roles';
import { notFound } from '../../../../platform/problem';
import { findItem, presentItem, seesDraft } from '../../../content/server';

export async function getDraft(actor: Actor, id: string): Promise<Item> {
  const item = await findItem(actor, id, 'any');
  if (!seesDraft(actor, item)) throw notFound('draft');
  return presentItem(actor, item, 'draft');
}
