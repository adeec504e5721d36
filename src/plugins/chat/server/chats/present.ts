import type { Chat, ChatSummary, Turn } from '../../../../contracts/chat';
import type { Actor } from '../../../../contracts/roles';
import type { Page } from '../../../../platform/paging';
import { answerHtml } from '../answering/answer-html';
import type { ChatRow } from './chat';
import { scopeNamer, type ScopeNamer } from './scopes';
import { visibleTurns, type VisibleTurn } from './turns';

export function presentTurn(turn: VisibleTurn, named: ScopeNamer): Turn {
  return {
    id: turn.id,
    chatId: turn.chatId,
    message: turn.message,
    answer: turn.answer,
    html: answerHtml(turn.answer, turn.citations),
    found: turn.found,
    citations: turn.citations,
    scopes: turn.scopes.map(named),
    hidden: turn.hidden,
    provider: turn.provider,
    degraded: turn.degraded,
    createdAt: turn.createdAt,
  };
}

function presentSummary(chat: ChatRow, named: ScopeNamer): ChatSummary {
  const { id, title, createdAt, updatedAt } = chat;
  return { id, title: title || 'New chat', defaultScope: chat.defaultScope.map(named), createdAt, updatedAt };
}

export async function presentChats(actor: Actor, page: Page<ChatRow>): Promise<Page<ChatSummary>> {
  const named = await scopeNamer(
    actor,
    page.rows.flatMap(({ defaultScope }) => defaultScope),
  );
  return page.map((chat) => presentSummary(chat, named));
}

export async function presentChat(actor: Actor, chat: ChatRow): Promise<Chat> {
  const turns = await visibleTurns(actor, chat.id);
  const named = await scopeNamer(actor, [...chat.defaultScope, ...turns.flatMap(({ scopes }) => scopes)]);
  return { ...presentSummary(chat, named), turns: turns.map((turn) => presentTurn(turn, named)) };
}
