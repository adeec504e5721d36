import { SET_STATUS, STATUSES, type ItemSet, type LiveSet } from '../../../../contracts/items';
import type { Actor } from '../../../../contracts/roles';
import { all, sql, type Sql } from '../../../../platform/db';
import {
  containing,
  equal,
  filterSql,
  flag,
  matching,
  oneOf,
  parseFilter,
  time,
  type FilterField,
} from '../../../../platform/filter';
import { demand } from '../../../access/server';
import { inCollection } from '../collections/collection';
import { readable } from '../read-filter';
import { ITEMS } from './find';
import type { Side } from './present';

export interface ItemChoice {
  set?: ItemSet;
  filter?: string;
  collection?: string;
  tag?: string;
  includeDeleted?: boolean;
  /** A further condition, on the item `i` and the shown version `v`. */
  where?: Sql;
}

export interface Selection {
  /** `FROM … WHERE …` */
  from: Sql;
  side: Side;
  sortable: Record<string, Sql>;
}

/** The set that a `status:` term speaks of. */
export function impliedSet(filter: string | undefined): LiveSet | undefined {
  const status = parseFilter(filter ?? '')
    .find((term) => term.field === 'status')
    ?.value.toLowerCase();
  return (Object.keys(SET_STATUS) as LiveSet[]).find((set) => SET_STATUS[set] === status);
}

/** A draft's facts come from its version, and stay out of what is asked about the published side. */
function columnsFor(
  side: Side,
): Record<
  'title' | 'slug' | 'tags' | 'position' | 'updated' | 'status' | 'author' | 'reason' | 'submitted',
  Sql
> {
  if (side === 'draft') {
    return {
      title: sql`v.title`,
      slug: sql`CASE WHEN v.number <= i.placed_version THEN i.slug ELSE v.slug END`,
      tags: sql`v.tags`,
      position: sql`CASE WHEN v.number <= i.ordered_version THEN i.position ELSE v.position END`,
      updated: sql`i.updated_at`,
      status: sql`i.draft_state`,
      author: sql`i.draft_owner_id`,
      reason: sql`i.draft_reason`,
      submitted: sql`i.submitted_at`,
    };
  }
  return {
    title: sql`i.title`,
    slug: sql`i.slug`,
    tags: sql`i.tags`,
    position: sql`i.position`,
    updated: sql`coalesce(i.published_at, i.updated_at)`,
    status: sql`CASE WHEN i.published_version IS NULL THEN i.draft_state WHEN i.archived THEN 'archived' ELSE 'published' END`,
    author: sql`i.owner_id`,
    reason: sql`NULL::text`,
    submitted: sql`NULL::timestamp`,
  };
}

export function hasTag(tags: Sql, tag: string): Sql {
  return sql`EXISTS (SELECT FROM jsonb_array_elements_text(${tags}) tag WHERE lower(tag) = lower(${tag}))`;
}

function member(actor: Actor, column: Sql): FilterField {
  return matching((who) => {
    if (actor.role === 'anonymous' || !who.includes('@'))
      return sql`${column} = ${who === 'me' ? actor.memberId : who}`;
    return sql`${column} IN (SELECT document_id FROM members WHERE lower(email) = lower(${who}))`;
  });
}

/** Which items a list or a bulk call means, within the actor's rights. */
export function selectItems(actor: Actor, choice: ItemChoice): Selection {
  const set = choice.set ?? impliedSet(choice.filter) ?? 'root';
  if (set === 'deleted' || choice.includeDeleted) demand(actor, 'SoftDelete.Restore');
  const side = set.startsWith('moderation.') ? 'draft' : 'face';
  const column = columnsFor(side);
  const condition = all([
    set === 'deleted'
      ? readable(actor, 'any', 'only')
      : readable(actor, SET_STATUS[set], choice.includeDeleted ? 'with' : 'without'),
    choice.collection !== undefined && inCollection(actor, choice.collection),
    choice.tag !== undefined && hasTag(column.tags, choice.tag),
    choice.where,
    filterSql(choice.filter, {
      status: oneOf(column.status, STATUSES),
      tag: matching((tag) => hasTag(column.tags, tag)),
      collection: matching((collection) => inCollection(actor, collection)),
      title: containing(column.title),
      slug: equal(column.slug),
      owner: member(actor, sql`i.owner_id`),
      author: member(actor, column.author),
      returned: flag(sql`${column.reason} IS NOT NULL`),
      language: equal(sql`coalesce(v.language, c.language)`),
      created: time(sql`i.created_at`),
      updated: time(column.updated),
      published: time(sql`i.published_at`),
      submitted: time(column.submitted),
      reviewBy: time(sql`v.review_by`),
    }),
  ]);
  const shown = side === 'draft' ? sql`i.draft_version` : sql`coalesce(i.published_version, i.draft_version)`;
  return {
    side,
    from: sql`FROM ${ITEMS} LEFT JOIN item_versions v ON v.item_id = i.document_id AND v.number = ${shown} WHERE ${condition}`,
    sortable: {
      title: sql`lower(${column.title})`,
      slug: column.slug,
      position: column.position,
      createdAt: sql`i.created_at`,
      updatedAt: column.updated,
      publishedAt: sql`i.published_at`,
      submittedAt: column.submitted,
      reviewBy: sql`v.review_by`,
      deletedAt: sql`i.deleted_at`,
      version: shown,
    },
  };
}
