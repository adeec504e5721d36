import type { Status } from '../../../contracts/items';
import type { Actor } from '../../../contracts/roles';
import type { LanguageChoice, SearchRequest } from '../../../contracts/search';
import { all, db, join, sql, type Sql } from '../../../platform/db';
import { time } from '../../../platform/filter';
import { hasTag, inCollection, readable } from '../../content/server';
import { inLanguage, preferring } from './languages';
import { scopeCondition } from './scopes';

export type Filters = Partial<
  Pick<SearchRequest, 'status' | 'collection' | 'tag' | 'from' | 'to' | 'scopes' | keyof LanguageChoice>
>;

function isDraft(status: Status): boolean {
  return status !== 'published' && status !== 'archived';
}

/** Work on a draft does not show in the time of the published page. */
export function changedAt(status: Status): Sql {
  return isDraft(status) ? sql`i.updated_at` : sql`i.published_at`;
}

interface Narrowing {
  narrow?: (tags: Sql) => Sql[];
  /** Leaves out the text of attachments. */
  ownTextOnly?: boolean;
  /** The language that the caller reads, and the items that it leaves. */
  reading?: { language: string | undefined; condition: Sql };
}

/** What one search may find: the read filter, narrowed by the caller's own filters. Its SQL is on alias `i`. */
export class Selection {
  readonly isPublished: boolean;
  /** The items whose words a query may be completed or mended to. */
  readonly readable: Sql;
  readonly language: string | undefined;
  /** The number of the item's version that is searched. */
  readonly version: Sql;
  /** Whether the document `d` is one of those. */
  readonly searches: Sql;
  readonly tags: Sql;
  readonly condition: Sql;
  private readonly few = new Map<number, Promise<number[] | null>>();

  constructor(
    readonly actor: Actor,
    readonly status: Status = 'published',
    { narrow = (): Sql[] => [], ownTextOnly = false, reading }: Narrowing = {},
  ) {
    this.isPublished = status === 'published';
    this.readable = all([readable(actor, status), reading?.condition]);
    this.language = reading?.language;
    this.version = isDraft(status) ? sql`i.draft_version` : sql`i.published_version`;
    // A draft has the attachments that are already published too.
    const alsoAttached = sql` OR (d.version = i.published_version AND d.attachment_id IS NOT NULL)`;
    this.searches = all([
      sql`d.version = ${this.version}${isDraft(status) ? alsoAttached : sql``}`,
      ownTextOnly && sql`d.attachment_id IS NULL`,
    ]);
    this.tags = isDraft(status)
      ? sql`(SELECT tags FROM item_versions WHERE item_id = i.document_id AND number = i.draft_version)`
      : sql`i.tags`;
    this.condition = all([this.readable, ...narrow(this.tags)]);
  }

  /** Joins the document `d` to its item `i`, and drops it unless it is selected. */
  get itemOfDocument(): Sql {
    return sql`LATERAL (
      SELECT i.collection_id, ${this.tags} AS tags FROM items i
      WHERE i.id = d.item AND ${this.searches} AND ${this.condition} OFFSET 0) i`;
  }

  /** Every selected item, or null if there are more than `most`. */
  fewItems(most: number): Promise<number[] | null> {
    const items =
      this.few.get(most) ??
      db
        .column<number>(sql`SELECT i.id FROM items i WHERE ${this.condition} LIMIT ${most + 1}`)
        .then((ids) => (ids.length > most ? null : ids));
    this.few.set(most, items);
    return items;
  }
}

async function readingOf(actor: Actor, filters: Filters): Promise<Narrowing['reading']> {
  const { language, preferLanguage, scopes = [] } = filters;
  if (language) return { language, condition: inLanguage(actor, language) };
  if (!preferLanguage) return undefined;
  const preferred = await preferring(actor, preferLanguage);
  if (!preferred) return undefined;
  // A page that somebody picked by hand is meant, whatever its language.
  const picked = scopes.filter(({ kind }) => kind !== 'collection');
  const condition =
    picked.length > 0 ? sql`(${preferred} OR ${await scopeCondition(actor, picked)})` : preferred;
  return { language: preferLanguage, condition };
}

export async function select(
  actor: Actor,
  filters: Filters,
  { among, ownTextOnly }: { among?: Sql; ownTextOnly?: boolean } = {},
): Promise<Selection> {
  const { status = 'published', collection = [], tag = [], from, to, scopes = [] } = filters;
  const collections = [collection].flat();
  const wantedTags = [tag].flat().filter(Boolean);
  const changed = time(changedAt(status));
  const conditions = [await scopeCondition(actor, scopes), ...(among ? [among] : [])];
  if (collections.length > 0)
    conditions.push(
      sql`${join(
        collections.map((key) => inCollection(actor, key)),
        ' OR ',
      )}`,
    );
  if (from) conditions.push(changed({ field: 'from', operator: '>=', value: from }));
  if (to) conditions.push(changed({ field: 'to', operator: '<=', value: to }));
  return new Selection(actor, status, {
    ownTextOnly,
    reading: await readingOf(actor, filters),
    narrow: (tags) => [...conditions, ...wantedTags.map((wanted) => hasTag(tags, wanted))],
  });
}
