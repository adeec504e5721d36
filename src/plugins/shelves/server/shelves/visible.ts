import { can, type Actor } from '../../../../contracts/roles';
import type { Shelf } from '../../../../contracts/shelves';
import { sql, type Sql } from '../../../../platform/db';
import { grantedTo } from '../../../access/server';
import { visibleCollections } from '../../../content/server';

/** The shelves made by members that the actor can see, on alias `s`. No role sees another's private one. */
export function visibleOwnedShelves(actor: Actor): Sql {
  if (!can(actor, 'Shelves.Use')) return sql`false`;
  return sql`(s.tenant_id = ${actor.tenantId} AND (
    s.owner_id = ${actor.memberId} OR s.visibility = 'tenant' OR (
      s.visibility = 'shared'
      AND EXISTS (SELECT 1 FROM shelf_grants g WHERE g.shelf_id = s.id AND ${grantedTo(actor, 'g')}))))`;
}

/**
 * Every shelf that the actor can see, as a table `s`. A system shelf is its collection under the
 * same id, so it cannot fall behind the collection's name, contents or visibility.
 */
export function visibleShelves(actor: Actor): Sql {
  return sql`(
    SELECT s.id, s.name, s.description, s.visibility, false AS system, s.owner_id, s.created_at, s.updated_at
    FROM shelves s WHERE ${visibleOwnedShelves(actor)}
    UNION ALL
    SELECT c.document_id, c.name, c.description,
      CASE c.visibility WHEN 'restricted' THEN 'shared' ELSE 'tenant' END, true, NULL,
      c.created_at AT TIME ZONE 'UTC', c.updated_at AT TIME ZONE 'UTC'
    FROM collections c WHERE ${visibleCollections(actor)}
  ) s`;
}

/** What stands on these shelves, on alias `i`. It grants nothing: use it beside the read filter. */
export function onShelves(shelves: Pick<Shelf, 'id' | 'system'>[]): Sql {
  const collectionIds = shelves.filter(({ system }) => system).map(({ id }) => id);
  const shelfIds = shelves.filter(({ system }) => !system).map(({ id }) => id);
  const inCollections = sql`i.collection_id = ANY(${collectionIds})`;
  const picked = sql`i.document_id IN (SELECT item_id FROM shelf_items WHERE shelf_id = ANY(${shelfIds}))`;
  // An OR would keep the planner from starting at the shelf's few items.
  if (shelfIds.length === 0) return inCollections;
  return collectionIds.length === 0 ? picked : sql`(${inCollections} OR ${picked})`;
}
