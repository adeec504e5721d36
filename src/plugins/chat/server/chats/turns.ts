import type { Actor } from '../../../../contracts/roles';
import type { Scope } from '../../../../contracts/search';
import { db, json, sql } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import { notFound } from '../../../../platform/problem';
import type { Answered } from '../answering/answer-question';
import { quotedAnswer } from '../answering/quoted-answer';
import { distinctVersions, refKey, refOf, unreadableRefs, type VersionRef } from '../answering/version-refs';
import { ownChats } from './chat';

export interface TurnRow extends Omit<Answered, 'html'> {
  id: string;
  chatId: string;
  message: string;
  scopes: Scope[];
  createdAt: string;
}

/** A turn with what the member may no longer read taken out. */
export type VisibleTurn = TurnRow & { hidden: number };

const COLUMNS = sql`id, chat_id, message, scopes, answer, found, citations, drawn_from, provider, degraded, created_at`;
const WITHHELD = 'This answer is hidden, because it drew on text that you can no longer read.';
const TITLE = /^[^]{1,80}(?=\s|$)|^[^]{1,80}/u;

export async function addTurn(actor: Actor, turn: Omit<TurnRow, 'id' | 'createdAt'>): Promise<TurnRow> {
  const title = TITLE.exec(turn.message.replace(/\s+/g, ' '))?.[0];
  const stored = await db.one<TurnRow>(sql`
    WITH chat AS (
      UPDATE chats SET updated_at = now(), title = coalesce(nullif(title, ''), ${title})
      WHERE id = ${turn.chatId} AND ${ownChats(actor)} RETURNING tenant_id, id
    )
    INSERT INTO chat_turns
      (id, tenant_id, chat_id, message, scopes, answer, found, citations, drawn_from, provider, degraded)
    SELECT ${newId()}, tenant_id, id, ${turn.message}, ${json(turn.scopes)}, ${turn.answer}, ${turn.found},
      ${json(turn.citations)}, ${json(turn.drawnFrom)}, ${turn.provider}, ${turn.degraded}
    FROM chat RETURNING ${COLUMNS}`);
  if (!stored) throw notFound('chat');
  return stored;
}

async function stillReadable(actor: Actor, refs: VersionRef[]): Promise<(ref: VersionRef) => boolean> {
  const closed = await db.rows<VersionRef>(unreadableRefs(actor, json(distinctVersions(refs))));
  const keys = new Set(closed.map(refKey));
  return (ref) => !keys.has(refKey(ref));
}

function visiblePart(turn: TurnRow, isOpen: (ref: VersionRef) => boolean): VisibleTurn {
  const drawnFrom = turn.drawnFrom.filter(isOpen);
  const hidden = turn.drawnFrom.length - drawnFrom.length;
  if (hidden === 0) return { ...turn, hidden };
  const citations = turn.citations.filter((cited) => isOpen(refOf(cited)));
  // A model's own words cannot be told apart by their source, so only the remaining quotes are shown.
  const notice = turn.provider === 'builtin' && citations.length > 0 ? '' : WITHHELD;
  return { ...turn, hidden, drawnFrom, citations, answer: `${notice}\n\n${quotedAnswer(citations)}`.trim() };
}

/** A chat's turns, oldest first; only the `latest` few, if that is given. */
export async function visibleTurns(actor: Actor, chatId: string, latest?: number): Promise<VisibleTurn[]> {
  const turns = await db.rows<TurnRow>(sql`
    SELECT ${COLUMNS} FROM chat_turns WHERE chat_id = ${chatId} ORDER BY created_at DESC, id LIMIT ${latest ?? null}`);
  const isOpen = await stillReadable(
    actor,
    turns.flatMap(({ drawnFrom }) => drawnFrom),
  );
  return turns.reverse().map((turn) => visiblePart(turn, isOpen));
}

export async function countTurns(chatId: string): Promise<number> {
  const [count = 0] = await db.column<number>(sql`SELECT count(*) FROM chat_turns WHERE chat_id = ${chatId}`);
  return count;
}
