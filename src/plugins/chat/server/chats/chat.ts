import type { ChatFields } from '../../../../contracts/chat';
import type { PageQuery } from '../../../../contracts/common';
import type { Actor } from '../../../../contracts/roles';
import type { Scope } from '../../../../contracts/search';
import { db, json, sql, type Sql } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import { listPage, type Page } from '../../../../platform/paging';
import { notFound } from '../../../../platform/problem';
import { checkedScopes } from './scopes';

export interface ChatRow {
  id: string;
  /** Empty until the first question names the chat. */
  title: string;
  defaultScope: Scope[];
  createdAt: string;
  updatedAt: string;
}

const COLUMNS = sql`id, title, default_scope, created_at, updated_at`;

/** No role sees another member's chats. */
export function ownChats(actor: Actor): Sql {
  return sql`tenant_id = ${actor.tenantId} AND member_id = ${actor.memberId}`;
}

function present(chat: ChatRow | undefined): ChatRow {
  if (!chat) throw notFound('chat');
  return chat;
}

function asList(given: ChatFields['defaultScope']): Scope[] {
  return [given ?? []].flat();
}

export async function findChat(actor: Actor, id: string): Promise<ChatRow> {
  return present(await db.one(sql`SELECT ${COLUMNS} FROM chats WHERE id = ${id} AND ${ownChats(actor)}`));
}

export function listChats(actor: Actor, query: PageQuery): Promise<Page<ChatRow>> {
  return listPage(
    {
      select: COLUMNS,
      from: sql`FROM chats WHERE ${ownChats(actor)}`,
      sortable: { updatedAt: sql`updated_at`, createdAt: sql`created_at`, title: sql`lower(title)` },
      defaultSort: '-updatedAt',
      unique: sql`id`,
    },
    query,
  );
}

export async function createChat(actor: Actor, fields: ChatFields, id = newId()): Promise<ChatRow> {
  const scopes = await checkedScopes(actor, asList(fields.defaultScope));
  return present(
    await db.one(sql`
      INSERT INTO chats (id, tenant_id, member_id, title, default_scope)
      VALUES (${id}, ${actor.tenantId}, ${actor.memberId}, ${fields.title ?? ''}, ${json(scopes)})
      RETURNING ${COLUMNS}`),
  );
}

export async function changeChat(actor: Actor, id: string, fields: ChatFields): Promise<ChatRow> {
  const { defaultScope: before } = await findChat(actor, id);
  const scopes =
    fields.defaultScope === undefined
      ? sql`default_scope`
      : json(await checkedScopes(actor, asList(fields.defaultScope), before));
  return present(
    await db.one(sql`
      UPDATE chats SET title = coalesce(${fields.title ?? null}, title), default_scope = ${scopes}, updated_at = now()
      WHERE id = ${id} RETURNING ${COLUMNS}`),
  );
}

export async function removeChat(actor: Actor, id: string): Promise<void> {
  const removed = await db.run(sql`DELETE FROM chats WHERE id = ${id} AND ${ownChats(actor)}`);
  if (removed === 0) throw notFound('chat');
}
