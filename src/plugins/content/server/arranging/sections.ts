import { itemUrl } from '../../../../contracts/addresses';
import type { NewSection, OutlineNode } from '../../../../contracts/arranging';
import type { Actor } from '../../../../contracts/roles';
import { slugify } from '../../../../markdown';
import { db, sql } from '../../../../platform/db';
import { conflict, invalid, notFound } from '../../../../platform/problem';
import { recordChange } from '../../../access/server';
import { findCollection } from '../collections/collection';
import type { CollectionRow } from '../collections/row';
import { dropFolders, saveFolders } from '../tree/folders';
import { checkedSlug } from '../versions/edit';
import { loadLayout, lockTrees, rowFor, type Layout, type Spot } from './layout';
import { makeRoom } from './make-room';
import { siblingAt } from './plan-move';

export function sectionAt(layout: Layout, slug: string): Spot {
  const spot = layout.at(slug);
  if (!spot) throw notFound('section');
  return spot;
}

/** A collection's sections share one chain, since a section has no id. */
export function recordSection(
  actor: Actor,
  { id }: CollectionRow,
  operation: string,
  snapshot: object,
  note?: string,
): Promise<void> {
  return recordChange(actor, { kind: 'section', refId: id, operation, snapshot, note });
}

function arranging<T>(actor: Actor, idOrSlug: string, work: (layout: Layout) => Promise<T>): Promise<T> {
  return db.transaction(async () => {
    const collection = await findCollection(actor, idOrSlug);
    await lockTrees(collection);
    return work(await loadLayout(actor, collection));
  });
}

/** A page's old address is not free either: it would lead away from the section. */
async function freeSlug(layout: Layout, wanted: string): Promise<string> {
  const former = await db.column<string>(
    sql`SELECT slug FROM redirects WHERE collection_id = ${layout.collection.id} AND starts_with(slug, ${wanted})`,
  );
  let slug = wanted;
  for (let n = 2; layout.at(slug) ?? former.includes(slug); n += 1) slug = `${wanted}-${n}`;
  return slug;
}

export function addSection(actor: Actor, idOrSlug: string, fields: NewSection): Promise<OutlineNode> {
  const { title, parent, before } = fields;
  return arranging(actor, idOrSlug, async (layout) => {
    const { collection } = layout;
    if (parent !== '' && !layout.at(parent))
      throw invalid('parent', `There is no page or section at "${parent}"`);
    const slug = await freeSlug(layout, checkedSlug(`${parent}/${slugify(title)}`));
    const next = typeof before === 'string' ? siblingAt(layout, parent, before) : null;
    const position = await makeRoom(actor, layout, layout.childrenOf(parent), next);
    await saveFolders(actor, collection.id, [
      { slug, title, position, parent, ofPage: false, arranged: true },
    ]);
    await recordSection(actor, collection, 'create', { slug, title, parent });
    const url = itemUrl(actor.tenantSlug, collection.slug, slug);
    return { id: null, title, slug, url, status: null, children: [] };
  });
}

export function renameSection(actor: Actor, idOrSlug: string, slug: string, title: string): Promise<void> {
  return arranging(actor, idOrSlug, async (layout) => {
    const spot = sectionAt(layout, slug);
    if (spot.title === title) return;
    await saveFolders(actor, layout.collection.id, [{ ...rowFor(spot), title }]);
    await recordSection(actor, layout.collection, 'rename', { slug, title, was: spot.title });
  });
}

export function removeSection(actor: Actor, idOrSlug: string, slug: string): Promise<void> {
  return arranging(actor, idOrSlug, async (layout) => {
    const { page, title } = sectionAt(layout, slug);
    if (page ?? layout.childrenOf(slug).length > 0)
      throw conflict('not_empty', 'Only an empty section can be removed. Move what it holds first.');
    await dropFolders(layout.collection.id, [slug]);
    await recordSection(actor, layout.collection, 'delete', { slug, title });
  });
}
