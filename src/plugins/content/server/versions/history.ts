import type { PageQuery } from '../../../../contracts/common';
import type { Version, VersionSummary } from '../../../../contracts/items';
import type { Actor } from '../../../../contracts/roles';
import { db, sql, type Sql } from '../../../../platform/db';
import { listPage, type Page } from '../../../../platform/paging';
import { forbidden, notFound } from '../../../../platform/problem';
import { keepsHistory } from '../items/actions';
import { findItem } from '../items/find';
import type { PlacedItem } from '../items/item';
import { loadPeople, type People } from '../items/people';
import { versionVisible } from '../read-filter';
import { loadText } from './load';
import { pageFields } from './version';

export interface VersionFacts extends Omit<VersionSummary, 'author' | 'current'> {
  authorId: string | null;
}

const FACTS = sql`v.item_id, v.number AS version, v.title, v.note, v.author_id, v.created_at, v.published_at, v.deleted_at`;

function versionsOf(actor: Actor, item: PlacedItem): Sql {
  return sql`FROM item_versions v JOIN items i ON i.document_id = v.item_id WHERE v.item_id = ${item.id} AND ${versionVisible(actor)}`;
}

/** A 404 unless the actor may see this version. */
export async function findVersion(actor: Actor, item: PlacedItem, number: number): Promise<VersionFacts> {
  const facts = await db.one<VersionFacts>(
    sql`SELECT ${FACTS} ${versionsOf(actor, item)} AND v.number = ${number}`,
  );
  if (!facts) throw notFound('version');
  return facts;
}

async function itemWithHistory(actor: Actor, id: string): Promise<PlacedItem> {
  const item = await findItem(actor, id, 'any', 'with');
  if (!keepsHistory(actor, item)) throw forbidden("Only an item's owner and moderators can see its history.");
  return item;
}

function present(item: PlacedItem, { authorId, ...facts }: VersionFacts, people: People): VersionSummary {
  const current =
    facts.version === item.publishedVersion
      ? 'published'
      : facts.version === item.draftVersion
        ? 'draft'
        : null;
  return { ...facts, author: people(authorId), current };
}

export async function listVersions(
  actor: Actor,
  id: string,
  query: PageQuery & { includeDeleted: boolean },
): Promise<Page<VersionSummary>> {
  const item = await itemWithHistory(actor, id);
  const page = await listPage<VersionFacts>(
    {
      select: FACTS,
      from: sql`${versionsOf(actor, item)} AND (${query.includeDeleted} OR v.deleted_at IS NULL)`,
      sortable: { version: sql`v.number`, createdAt: sql`v.created_at` },
      defaultSort: '-version',
      unique: sql`v.number`,
    },
    query,
  );
  const people = await loadPeople(page.rows.map((row) => row.authorId));
  return page.map((facts) => present(item, facts, people));
}

export async function getVersion(actor: Actor, id: string, number: number): Promise<Version> {
  const item = await itemWithHistory(actor, id);
  const facts = await findVersion(actor, item, number);
  const text = await loadText({ itemId: id, number });
  return {
    ...present(item, facts, await loadPeople([facts.authorId])),
    ...pageFields(text),
    html: text.html,
    toc: text.toc,
  };
}
