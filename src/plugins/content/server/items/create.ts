import type { Item, NewItem } from '../../../../contracts/items';
import type { Actor } from '../../../../contracts/roles';
import { db } from '../../../../platform/db';
import { demand } from '../../../access/server';
import { findCollection } from '../collections/collection';
import { applyEdit } from '../versions/edit';
import { prepareVersion } from '../versions/prepare';
import { commitChange } from './commit';
import { newItem, withNewDraft } from './item';
import { presentItem } from './present';
import { checkSlugFree } from './slugs';

export async function createItem(actor: Actor, { collectionId, note, ...edit }: NewItem): Promise<Item> {
  demand(actor, 'Content.Create');
  const blank = newItem(actor, await findCollection(actor, collectionId));
  const fields = applyEdit(null, edit);
  const added = await prepareVersion(actor, blank, fields);
  const item = await db.transaction(async () => {
    if (fields.slug !== '') await checkSlugFree(blank, added.slug);
    return commitChange(actor, {
      before: null,
      after: withNewDraft(blank, actor.memberId),
      added,
      operation: 'create',
      note,
    });
  });
  return presentItem(actor, item, 'draft');
}
