import type { AuditEntry } from '../../../contracts/audit';
import type { ListQuery } from '../../../contracts/common';
import { can, type Actor } from '../../../contracts/roles';
import { db, sql, type Sql } from '../../../platform/db';
import { equal, filterSql, matching, time } from '../../../platform/filter';
import { listPage, Page } from '../../../platform/paging';
import { notFound } from '../../../platform/problem';
import {
  findItem,
  loadHeads,
  loadText,
  OUTLINE_FIELDS,
  pageFields,
  versionKey,
  type VersionRef,
} from '../../content/server';
import { ENTRY_COLUMNS, type EntryRow } from './entry';
import { INSTALLATION, ITEM } from './record';

type NamedEntry = EntryRow & { byEmail: string | null };

const SELECT = sql`${ENTRY_COLUMNS}, m.email AS by_email`;

function entriesWhere(actor: Actor, condition: Sql): Sql {
  return sql`FROM audit_entries e LEFT JOIN members m ON m.document_id = e.member_id
    WHERE e.tenant_id = ${actor.tenantId} AND (${can(actor, 'System.Admin')} OR e.kind <> ${INSTALLATION}) AND ${condition}`;
}

function ofItem(id: string): Sql {
  return sql`e.kind = ${ITEM} AND e.ref_id = ${id}`;
}

export function subjectOf(entry: EntryRow): VersionRef {
  return { itemId: entry.refId, number: Number(entry.snapshot.version) };
}

/** The entries of an erased version have lost its hash. */
export function hasText({ kind, snapshot }: EntryRow): boolean {
  return kind === ITEM && snapshot.contentHash !== undefined;
}

function present(entry: NamedEntry, content: object): AuditEntry {
  const { kind, refId, number, operation, at, memberId, byEmail, via, note, snapshot, hash } = entry;
  return {
    kind,
    refId,
    version: number,
    operation,
    at,
    by: memberId,
    byEmail,
    via,
    note,
    snapshot: { ...content, ...snapshot },
    hash,
    erasedAt: entry.erasedAt ?? undefined,
  };
}

async function presentWhole(entry: NamedEntry): Promise<AuditEntry> {
  return present(entry, hasText(entry) ? pageFields(await loadText(subjectOf(entry))) : {});
}

function listWhere(
  actor: Actor,
  condition: Sql,
  query: ListQuery,
  defaultSort: string,
): Promise<Page<NamedEntry>> {
  const filter = filterSql(query.filter, {
    kind: equal(sql`e.kind`),
    refId: equal(sql`e.ref_id`),
    operation: equal(sql`e.operation`),
    by: matching(
      (who) => sql`(e.member_id = ${who === 'me' ? actor.memberId : who} OR m.email = lower(${who}))`,
    ),
    via: equal(sql`e.via`),
    at: time(sql`e.at`),
  });
  return listPage(
    {
      select: SELECT,
      from: entriesWhere(actor, sql`${condition} AND ${filter}`),
      // Entries of one millisecond have an order too, so time sorts by the row's number.
      sortable: { at: sql`e.id`, version: sql`e.number`, operation: sql`e.operation`, kind: sql`e.kind` },
      defaultSort,
      unique: sql`e.id`,
    },
    query,
  );
}

export async function listTenantEntries(actor: Actor, query: ListQuery): Promise<Page<AuditEntry>> {
  const page = await listWhere(actor, sql`true`, query, '-at');
  const heads = await loadHeads(page.rows.filter(hasText).map(subjectOf));
  return page.map((entry) => {
    const head = heads.get(versionKey(subjectOf(entry)));
    return present(
      entry,
      Object.fromEntries(head ? OUTLINE_FIELDS.map((field) => [field, head[field]]) : []),
    );
  });
}

export async function listItemEntries(actor: Actor, id: string, query: ListQuery): Promise<Page<AuditEntry>> {
  await findItem(actor, id, 'any', 'with');
  const { rows, total, page, size } = await listWhere(actor, ofItem(id), query, 'version');
  const entries: AuditEntry[] = [];
  for (const row of rows) entries.push(await presentWhole(row));
  return new Page(entries, total, page, size);
}

export async function findEntry(actor: Actor, id: string, number: number): Promise<NamedEntry> {
  await findItem(actor, id, 'any', 'with');
  const entry = await db.one<NamedEntry>(
    sql`SELECT ${SELECT} ${entriesWhere(actor, sql`${ofItem(id)} AND e.number = ${number}`)}`,
  );
  if (!entry) throw notFound('audit entry');
  return entry;
}

export async function getEntry(actor: Actor, id: string, number: number): Promise<AuditEntry> {
  return presentWhole(await findEntry(actor, id, number));
}
