import type { Actor } from '../../../../contracts/roles';
import { db, json, sql } from '../../../../platform/db';
import { saveFolders } from '../tree/folders';
import { rowFor, type Layout, type Spot } from './layout';

/** The siblings' positions with one more at `index`. They keep their own while those leave room. */
function positionsWith(siblings: Spot[], index: number): number[] {
  const own = siblings.map(({ position }) => position ?? NaN);
  const [low, high] = [own[index - 1], own[index]];
  const between = low === undefined ? (high ?? 2) - 1 : high === undefined ? low + 1 : (low + high) / 2;
  const kept = own.toSpliced(index, 0, between);
  const rises = kept.every((position, at) => position > (kept[at - 1] ?? -Infinity));
  return rises ? kept : kept.map((_, at) => at + 1);
}

/**
 * Gives the position that stands before `before`, or last, among `siblings`. Their order is the moderator's from then
 * on, so neither an import nor a draft that is open now will change it.
 */
export async function makeRoom(
  actor: Actor,
  layout: Layout,
  siblings: Spot[],
  before: Spot | null,
): Promise<number> {
  const index = before ? Math.max(0, siblings.indexOf(before)) : siblings.length;
  const positions = positionsWith(siblings, index);
  const [free = 1] = positions.splice(index, 1);
  const placed = siblings.map((spot, at) => ({ spot, position: positions[at] ?? null }));
  const pages = placed.flatMap(({ spot, position }) => (spot.page ? { id: spot.page.id, position } : []));
  await db.run(sql`
    UPDATE items i SET position = p.position, ordered_version = i.last_version
    FROM jsonb_to_recordset(${json(pages)}) p (id text, position float8)
    WHERE i.document_id = p.id AND i.document_id = ANY(${pages.map(({ id }) => id)})
      AND (i.position IS DISTINCT FROM p.position OR i.ordered_version IS DISTINCT FROM i.last_version)`);
  // To readers, a page that they cannot see is a section, if it holds any that they can.
  const sections = placed.filter(
    ({ spot }) =>
      spot.page?.status !== 'published' && (!spot.page || layout.childrenOf(spot.slug).length > 0),
  );
  await saveFolders(
    actor,
    layout.collection.id,
    sections.map(({ spot, position }) => ({ ...rowFor(spot), position })),
  );
  return free;
}
