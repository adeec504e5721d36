import type { Actor } from '../../../../contracts/roles';
import { sql } from '../../../../platform/db';
import { conflict } from '../../../../platform/problem';
import type { Change } from '../items/change';
import { commitChanges } from '../items/commit';
import { lockItems } from '../items/find';
import type { PlacedItem } from '../items/item';
import type { CollectionRow } from '../collections/row';
import type { MovePlan } from './plan-move';

const BATCH_ITEMS = 200;

/** The items of the root and of every page whose address changes, each with its new slug. */
export async function lockMovers(actor: Actor, plan: MovePlan): Promise<Map<PlacedItem, string>> {
  const wanted = new Map(
    [[plan.root, plan.slug] as const, ...plan.renamed].flatMap(([{ page }, slug]) =>
      page ? [[page.id, { was: page.slug, slug }] as const] : [],
    ),
  );
  const items = await lockItems(actor, sql`i.document_id = ANY(${[...wanted.keys()]})`);
  if (items.length < wanted.size || items.some(({ id, slug }) => wanted.get(id)?.was !== slug))
    throw conflict('concurrent_change', 'A page of the branch has just been moved or deleted. Try again.');
  return new Map(items.map((item) => [item, wanted.get(item.id)?.slug ?? item.slug]));
}

function movedTo(item: PlacedItem, collection: CollectionRow, slug: string): PlacedItem {
  if (collection.id === item.collectionId && slug === item.slug) return item;
  const origin = item.sourcePlace ?? { collectionId: item.collectionId, slug: item.slug };
  const isAway = item.sourcePath !== null && (origin.collectionId !== collection.id || origin.slug !== slug);
  return {
    ...item,
    slug,
    collectionId: collection.id,
    collectionSlug: collection.slug,
    collectionLanguage: collection.language,
    openContributions: collection.openContributions,
    placedVersion: item.lastVersion,
    sourcePlace: isAway ? origin : null,
  };
}

interface Recorded {
  /** The root's. Undefined leaves it as it is. */
  position: number | null | undefined;
  note: string | undefined;
  widens: boolean;
}

export async function moveItems(
  actor: Actor,
  { root, to, parent }: MovePlan,
  movers: Map<PlacedItem, string>,
  { position, note, widens }: Recorded,
): Promise<PlacedItem[]> {
  const levels: Change[][] = [];
  for (const [before, slug] of movers) {
    const isRoot = before.id === root.page?.id;
    const ordered = isRoot && position !== undefined && { position, orderedVersion: before.lastVersion };
    const details = {
      from: { collectionId: before.collectionId, slug: before.slug, ...(isRoot && { parent: root.parent }) },
      to: { collectionId: to.collection.id, slug, ...(isRoot && { parent, position }) },
      ...(widens && { widens }),
    };
    const after = { ...movedTo(before, to.collection, slug), ...ordered };
    (levels[before.slug.split('/').length] ??= []).push({ before, after, operation: 'move', note, details });
  }
  // Level by level, since a page of a branch that moves up may take an address that another of them leaves.
  const moved: PlacedItem[] = [];
  for (const changes of levels.filter(Boolean)) {
    for (let from = 0; from < changes.length; from += BATCH_ITEMS)
      moved.push(...(await commitChanges(actor, changes.slice(from, from + BATCH_ITEMS))));
  }
  return moved;
}
