import { FRONT_PAGE } from '../../../../contracts/addresses';
import type { Item } from '../../../../contracts/items';
import type { Actor } from '../../../../contracts/roles';
import { sql } from '../../../../platform/db';
import { notFound } from '../../../../platform/problem';
import { anyCollectionId } from '../collections/collection';
import { itemAt } from '../links/item-at';
import { slugifyPath } from '../../../../markdown';
import { seesDraft } from '../read-filter';
import { heirOfFolder } from '../tree/former-folder';
import { findItem, findItems } from './find';
import { findPublished } from './find-published';
import { presentItem } from './present';

export async function getPublished(actor: Actor, id: string): Promise<Item> {
  const item = await findPublished(actor, id);
  return presentItem(actor, item, 'face', item.kin);
}

/** The open draft if the actor may see it, else the published or archived version. */
export async function getWorkingCopy(actor: Actor, id: string): Promise<Item> {
  const item = await findItem(actor, id, 'any');
  return presentItem(actor, item, seesDraft(actor, item) ? 'draft' : 'face');
}

/** The published item that an address leads to. An empty slug is the collection's front page. */
export async function getPageAt(actor: Actor, collection: string, slug: string): Promise<Item> {
  const id = await anyCollectionId(actor, collection);
  if (id === null) throw notFound('page');
  for (const spelling of slug === '' ? [FRONT_PAGE] : new Set([slug, slugifyPath(slug)])) {
    const [item] = await findItems(
      actor,
      sql`i.document_id = ${itemAt(actor, sql`${id}::text`, sql`${spelling}::text`)}`,
    );
    // A collection whose front page has moved to another is left without one.
    if (item && (slug !== '' || item.collectionId === id)) return presentItem(actor, item, 'face');
  }
  const heir = slug === '' ? undefined : await heirOfFolder(actor, id, slug);
  if (heir === undefined) throw notFound('page');
  return getPublished(actor, heir);
}
