import type { Status } from '../../../contracts/items';
import { can, type Actor } from '../../../contracts/roles';
import { all, columnsOf, join, sql, type Sql } from '../../../platform/db';
import { grantedTo } from '../../access/server';
import type { ItemRow } from './items/item';

/** `any` is every item of which the actor may see some version. */
export type Aspect = Status | 'any';
/** Only those who can restore ever see into the trash. */
export type Trash = 'without' | 'with' | 'only';

export function isModerator(actor: Actor): boolean {
  return can(actor, 'Content.EditAny');
}

/** The collections, on alias `c`, that are open to the actor. */
export function visibleCollections(actor: Actor): Sql {
  const ofTenant = sql`c.tenant_id = ${actor.tenantId}`;
  if (isModerator(actor)) return ofTenant;
  if (actor.role === 'anonymous') return sql`(${ofTenant} AND c.visibility = 'public')`;
  return sql`(${ofTenant} AND (c.visibility <> 'restricted' OR EXISTS (
    SELECT FROM collection_grants g WHERE g.collection_id = c.document_id AND ${grantedTo(actor, 'g')})))`;
}

function whenAuthor(actor: Actor, condition: Sql): Sql {
  if (isModerator(actor)) return sql`true`;
  return can(actor, 'Content.EditOwn') ? condition : sql`false`;
}

export function isOwner(actor: Actor, item: ItemRow): boolean {
  return can(actor, 'Content.EditOwn') && actor.memberId !== null && item.ownerId === actor.memberId;
}

/** Beside moderators, a draft is seen by whoever opened it, and by the item's owner unless another author proposed it. */
const SEEING_A_DRAFT: { is: keyof ItemRow; unless?: keyof ItemRow }[] = [
  { is: 'draftOwnerId' },
  { is: 'ownerId', unless: 'draftProposed' },
];

export function draftVisible(actor: Actor): Sql {
  const ways = SEEING_A_DRAFT.map(({ is, unless }) =>
    all([
      sql`${columnsOf('i', [is])} = ${actor.memberId}`,
      unless !== undefined && sql`NOT ${columnsOf('i', [unless])}`,
    ]),
  );
  return sql`(i.draft_state IS NOT NULL AND ${whenAuthor(actor, sql`(${join(ways, ' OR ')})`)})`;
}

/** For a row that has passed the read filter, and may have been changed since. */
export function seesDraft(actor: Actor, item: ItemRow): boolean {
  if (item.draftState === null || !can(actor, 'Content.EditOwn')) return false;
  return (
    isModerator(actor) ||
    SEEING_A_DRAFT.some(({ is, unless }) => item[is] === actor.memberId && !(unless && item[unless]))
  );
}

function inAspect(actor: Actor, aspect: Aspect): Sql {
  const published = sql`(i.published_version IS NOT NULL AND NOT i.archived)`;
  const archived = sql`(i.archived AND ${whenAuthor(actor, sql`i.owner_id = ${actor.memberId}`)})`;
  if (aspect === 'published') return published;
  if (aspect === 'archived') return archived;
  // An archived item is hidden from all but its owner, and takes others' proposals with it.
  const draft = sql`(${draftVisible(actor)} AND NOT i.archived OR ${draftVisible(actor)} AND ${archived})`;
  if (aspect === 'any') return sql`(${published} OR ${archived} OR ${draft})`;
  return sql`(i.draft_state = ${aspect} AND ${draft})`;
}

function inTrash(actor: Actor, trash: Trash): Sql | false {
  if (!can(actor, 'SoftDelete.Restore')) return trash === 'only' ? sql`false` : sql`i.deleted_at IS NULL`;
  return trash !== 'with' && (trash === 'only' ? sql`i.deleted_at IS NOT NULL` : sql`i.deleted_at IS NULL`);
}

/** The one read filter: the items, on alias `i`, that the actor may see with this status. */
export function readable(actor: Actor, aspect: Aspect = 'published', trash: Trash = 'without'): Sql {
  return sql`(${all([
    sql`i.tenant_id = ${actor.tenantId}`,
    inTrash(actor, trash),
    inAspect(actor, aspect),
    !isModerator(actor) &&
      sql`i.collection_id IN (SELECT c.document_id FROM collections c WHERE ${visibleCollections(actor)})`,
  ])})`;
}

/** The versions, on alias `v`, that the actor may see of a readable item `i`. */
export function versionVisible(actor: Actor): Sql {
  if (isModerator(actor)) return sql`true`;
  const me = actor.memberId;
  const inHistory = sql`(v.proposer_id = ${me}
    OR (i.owner_id = ${me} AND (v.proposer_id IS NULL OR v.published_at IS NOT NULL)))`;
  return sql`(v.deleted_at IS NULL AND (v.number = i.published_version OR ${whenAuthor(actor, inHistory)}))`;
}
