import type { Status } from '../../../contracts/items';
import type { Actor } from '../../../contracts/roles';
import type { LanguageChoice, SearchRequest } from '../../../contracts/search';
import { all, join, sql, type Sql } from '../../../platform/db';
import { time } from '../../../platform/filter';
import { hasTag, inCollection, readable } from '../../content/server';
import { inLanguage, preferring } from './languages';
import { scopeCondition } from './scopes';

export type Filters = Partial<
  Pick<SearchRequest, 'status' | 'collection' | 'tag' | 'from' | 'to' | 'scopes' | keyof LanguageChoice>
>;

/** What a caller adds to the filters. Its SQL is on alias `i`. */
export interface Narrowing {
  tags: string[];
  withoutTags: string[];
  among: Sql[];
  except: Sql[];
  /** Leaves out the text of attachments. */
  ownTextOnly: boolean;
}

/** What one search may find: the read filter, narrowed by the caller's own filters. */
export interface Criteria extends Narrowing {
  actor: Actor;
  status: Status;
  /** The language that the caller reads, and the items that it leaves. */
  language: string | undefined;
  reading: Sql | null;
  /** Conditions on `i.collection_id` alone. */
  inCollections: Sql[];
  period: Sql[];
  /** The number of the item's version that is searched. */
  version: Sql;
  /** Whether the document `d` is one of those. */
  searches: Sql;
  /** All of it, as one condition on the item `i`. */
  condition: Sql;
}

export function isDraft(status: Status): boolean {
  return status !== 'published' && status !== 'archived';
}

/** Work on a draft does not show in the time of the published page. */
export function changedAt(status: Status): Sql {
  return isDraft(status) ? sql`i.updated_at` : sql`i.published_at`;
}

function documentsSearched(status: Status, ownTextOnly: boolean): Pick<Criteria, 'version' | 'searches'> {
  const version = isDraft(status) ? sql`i.draft_version` : sql`i.published_version`;
  // A draft has the attachments that are already published too.
  const alsoAttached = sql` OR (d.version = i.published_version AND d.attachment_id IS NOT NULL)`;
  const searches = all([
    sql`d.version = ${version}${isDraft(status) ? alsoAttached : sql``}`,
    ownTextOnly && sql`d.attachment_id IS NULL`,
  ]);
  return { version, searches };
}

function tagsOf(status: Status): Sql {
  return isDraft(status)
    ? sql`(SELECT tags FROM item_versions WHERE item_id = i.document_id AND number = i.draft_version)`
    : sql`i.tags`;
}

async function placesOf(
  actor: Actor,
  filters: Filters,
): Promise<Pick<Criteria, 'inCollections' | 'among' | 'reading'>> {
  const { collection = [], scopes = [], language, preferLanguage } = filters;
  const collections = [collection].flat().map((key) => inCollection(actor, key));
  const inCollections = collections.length > 0 ? [join(collections, ' OR ')] : [];
  const scope = await scopeCondition(actor, scopes);
  const preferred = !language && preferLanguage ? await preferring(actor, preferLanguage) : null;
  const stated = language ? inLanguage(actor, language) : null;
  const picked = scopes.filter(({ kind }) => kind !== 'collection');
  if (picked.length === 0)
    return { inCollections: [...inCollections, scope], among: [], reading: stated ?? preferred };
  // A page that somebody picked by hand is meant, whatever language they prefer.
  const isMeant = preferred && sql`${preferred} OR ${await scopeCondition(actor, picked)}`;
  return { inCollections, among: [all([scope, isMeant])], reading: stated };
}

export async function criteriaOf(
  actor: Actor,
  filters: Filters,
  more: Partial<Narrowing> = {},
): Promise<Criteria> {
  const { status = 'published', tag = [], from, to } = filters;
  const { withoutTags = [], except = [], ownTextOnly = false } = more;
  const { inCollections, reading, ...places } = await placesOf(actor, filters);
  const among = [...places.among, ...(more.among ?? [])];
  const tags = [tag, more.tags ?? []].flat().filter(Boolean);
  const changed = time(changedAt(status));
  const period = [
    ...(from ? [changed({ field: 'from', operator: '>=', value: from })] : []),
    ...(to ? [changed({ field: 'to', operator: '<=', value: to })] : []),
  ];
  const tagged = (one: string): Sql => hasTag(tagsOf(status), one);
  const condition = all([
    readable(actor, status),
    reading,
    ...[inCollections, period, among, tags.map(tagged)].flat(),
    ...[...except, ...withoutTags.map(tagged)].map((one) => sql`(${one}) IS NOT TRUE`),
  ]);
  return {
    ...{
      actor,
      status,
      language: filters.language || filters.preferLanguage,
      reading,
      inCollections,
      period,
    },
    ...{ tags, withoutTags, among, except, ownTextOnly, condition },
    ...documentsSearched(status, ownTextOnly),
  };
}
