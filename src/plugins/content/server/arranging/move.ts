import type { Move } from '../../../../contracts/arranging';
import type { Actor } from '../../../../contracts/roles';
import { db } from '../../../../platform/db';
import { conflict, notFound } from '../../../../platform/problem';
import { findCollection } from '../collections/collection';
import type { CollectionRow } from '../collections/row';
import { findItem } from '../items/find';
import { unchanged } from '../items/unchanged';
import { prepareLinks, saveLinks, type Relinked } from './keep-links';
import { loadLayout, lockTrees, type Layout, type Spot } from './layout';
import { makeRoom } from './make-room';
import { lockMovers, moveItems } from './move-items';
import { moveRows } from './move-rows';
import { changesNothing, changesParent, planMove, type MovePlan } from './plan-move';
import { compareReaders } from './readers';
import { recordSection, sectionAt } from './sections';

type Call = Move & { strict: boolean };

/** Undefined leaves it as it is. Among new siblings, and with no wish, it goes after those that have an order. */
async function rootPosition(actor: Actor, plan: MovePlan): Promise<number | null | undefined> {
  const { to, root, slug, parent, before } = plan;
  const met = to.at(slug);
  if (before === undefined) {
    if (met && met !== root && met.parent === parent) return met.position;
    return changesParent(plan) ? null : undefined;
  }
  const siblings = to.childrenOf(parent).filter((spot) => spot !== root && spot !== met);
  return makeRoom(actor, to, siblings, before);
}

async function carryOut(actor: Actor, plan: MovePlan, relinked: Relinked, note?: string): Promise<void> {
  const { from, to, root } = plan;
  const movers = await lockMovers(actor, plan);
  const widens = from !== to && (await compareReaders(actor, from.collection, to.collection)).widens;
  const position = await rootPosition(actor, plan);
  await moveRows(actor, plan, position === undefined ? (root.row?.position ?? null) : position);
  for (const item of await moveItems(actor, plan, movers, { position, note, widens }))
    await saveLinks(actor, item, relinked);
  if (root.page) return;
  const snapshot = {
    title: root.title,
    from: { collectionId: from.collection.id, slug: root.slug, parent: root.parent },
    to: { collectionId: to.collection.id, slug: plan.slug, parent: plan.parent, position },
    ...(widens && { widens }),
  };
  await recordSection(actor, from.collection, 'move', snapshot, note);
}

/** Planned twice: before the slow rendering of links, and again under the lock. */
async function move(
  actor: Actor,
  source: CollectionRow,
  find: (layout: Layout) => Spot,
  call: Call,
): Promise<void> {
  const target = call.collectionId === undefined ? source : await findCollection(actor, call.collectionId);
  async function plan(): Promise<MovePlan> {
    const from = await loadLayout(actor, source);
    return planMove(from, target.id === source.id ? from : await loadLayout(actor, target), find(from), call);
  }
  const seen = target.id === source.id && call.slug === undefined ? undefined : await plan();
  const relinked: Relinked = seen ? await prepareLinks(actor, seen) : (new Map() as Relinked);
  await db.transaction(async () => {
    await lockTrees(source, target);
    const locked = await plan();
    if (seen && seen.root.slug !== locked.root.slug)
      throw conflict('concurrent_change', 'It has just been moved by someone else. Try again.');
    if (changesNothing(locked)) return unchanged(call.strict, 'It stands there already.');
    await carryOut(actor, locked, relinked, call.note);
  });
}

export async function moveItem(actor: Actor, id: string, call: Call): Promise<void> {
  const { collectionId } = await findItem(actor, id, 'any');
  function find(layout: Layout): Spot {
    const spot = layout.ofItem(id);
    if (!spot) throw notFound('item');
    return spot;
  }
  return move(actor, await findCollection(actor, collectionId), find, call);
}

export async function moveSection(actor: Actor, idOrSlug: string, slug: string, call: Call): Promise<void> {
  return move(actor, await findCollection(actor, idOrSlug), (layout) => sectionAt(layout, slug), call);
}
