import type { ListQuery } from '../../../../contracts/common';
import type { Item } from '../../../../contracts/items';
import { LIMITS } from '../../../../contracts/limits';
import type { MemberNote, NewNote, NoteChange, NoteSummary } from '../../../../contracts/notes';
import type { Actor } from '../../../../contracts/roles';
import { db, json, sql, type Sql } from '../../../../platform/db';
import { containing, filterSql, time } from '../../../../platform/filter';
import { newId } from '../../../../platform/ids';
import { listPage, type Page } from '../../../../platform/paging';
import { invalid, notFound } from '../../../../platform/problem';
import { parsePage } from '../../../../markdown';
import { createItem, renderPatiently } from '../../../content/server';
import { answerAsNote } from './from-chat';

const SUMMARY = sql`id, title, chat_id, item_id, created_at, updated_at`;
const COLUMNS = sql`${SUMMARY}, markdown, html`;

/** No role sees another member's notes. */
function own(actor: Actor): Sql {
  return sql`member_id = ${actor.memberId} AND tenant_id = ${actor.tenantId}`;
}

function render(markdown: string): ReturnType<typeof renderPatiently> {
  return renderPatiently(parsePage(markdown).body, undefined);
}

async function oneNote(query: Sql): Promise<MemberNote> {
  const note = await db.one<MemberNote>(query);
  if (!note) throw notFound('note');
  return note;
}

export function getNote(actor: Actor, id: string): Promise<MemberNote> {
  return oneNote(sql`SELECT ${COLUMNS} FROM notes WHERE id = ${id} AND ${own(actor)}`);
}

export function listNotes(actor: Actor, query: ListQuery): Promise<Page<NoteSummary>> {
  const filter = filterSql(query.filter, {
    title: containing(sql`title`),
    text: containing(sql`title || ' ' || markdown`),
    created: time(sql`created_at`),
    updated: time(sql`updated_at`),
  });
  return listPage(
    {
      select: SUMMARY,
      from: sql`FROM notes WHERE ${own(actor)} AND ${filter}`,
      sortable: { title: sql`lower(title)`, createdAt: sql`created_at`, updatedAt: sql`updated_at` },
      defaultSort: '-updatedAt',
      unique: sql`id`,
    },
    query,
  );
}

export async function createNote(actor: Actor, { chatId, turnId, ...given }: NewNote): Promise<MemberNote> {
  if (turnId !== undefined && chatId === undefined)
    throw invalid('chatId', 'Name the chat that the turn is in');
  if ([chatId, given.title, given.markdown].every((field) => field === undefined)) {
    throw invalid('markdown', 'Send the text, a title, or the chatId of an answer to save');
  }
  const answer = chatId === undefined ? undefined : await answerAsNote(actor, chatId, turnId);
  const markdown = given.markdown ?? answer?.markdown ?? '';
  const { html, heading } = await render(markdown);
  const title = given.title ?? answer?.title ?? heading?.slice(0, LIMITS.titleLength);
  return oneNote(sql`
    INSERT INTO notes (id, tenant_id, member_id, title, markdown, html, chat_id, drawn_from)
    VALUES (${newId()}, ${actor.tenantId}, ${actor.memberId}, ${title || 'Untitled note'}, ${markdown}, ${html}, ${chatId},
      ${json(answer?.drawnFrom ?? [])})
    RETURNING ${COLUMNS}`);
}

export async function updateNote(
  actor: Actor,
  id: string,
  { title, markdown }: NoteChange,
): Promise<MemberNote> {
  const html = markdown === undefined ? undefined : (await render(markdown)).html;
  return oneNote(sql`
    UPDATE notes SET title = coalesce(${title}, title), markdown = coalesce(${markdown}, markdown),
      html = coalesce(${html}, html), updated_at = now()
    WHERE id = ${id} AND ${own(actor)} RETURNING ${COLUMNS}`);
}

export async function deleteNote(actor: Actor, id: string): Promise<void> {
  await oneNote(sql`DELETE FROM notes WHERE id = ${id} AND ${own(actor)} RETURNING ${COLUMNS}`);
}

export async function noteToDraft(actor: Actor, id: string, collectionId: string): Promise<Item> {
  const { title, markdown } = await getNote(actor, id);
  const item = await createItem(actor, { collectionId, title, markdown });
  await db.run(sql`UPDATE notes SET item_id = ${item.id} WHERE id = ${id}`);
  return item;
}
