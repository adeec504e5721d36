import type { Item, NewItem } from '../../../../contracts/items';
import type { Actor } from '../../../../contracts/roles';
import { db } from '../../../../platform/db';
import { demand } from '../../../access/server';
import { findCollection } from '../collections/collection';
import { applyEdit, checkedSlug } from '../versions/edit';
import { prepareVersion } from '../versions/prepare';
import { commitChange } from './commit';
import { newItem, withNewDraft } from './item';
import { presentItem } from './present';
import { checkSlugFree } from './slugs';

export async function createItem(
  actor: Actor,
  { collectionId, parent, note, ...edit }: NewItem,
): Promise<Item> {
  demand(actor, 'Content.Create');
  const blank = newItem(actor, await findCollection(actor, collectionId));
  const fields = applyEdit(null, edit);
  const named = await prepareVersion(actor, blank, fields);
  // The slug may come from the first heading, and relative links are counted from the slug.
  const slug = parent && fields.slug === '' ? checkedSlug(`${parent}/${named.slug}`) : named.slug;
  const added = slug === named.slug ? named : await prepareVersion(actor, blank, { ...fields, slug });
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
