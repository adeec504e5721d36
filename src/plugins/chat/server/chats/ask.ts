import type { NamedScope, Question, Turn } from '../../../../contracts/chat';
import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import { db } from '../../../../platform/db';
import { newId } from '../../../../platform/ids';
import { conflict } from '../../../../platform/problem';
import { countCall } from '../../../models/server';
import { answerQuestion, type Answered, type Asking } from '../answering/answer-question';
import { withoutErased } from '../answering/erased-answer';
import { wereErased } from '../answering/version-refs';
import { questionAnswered } from './answered';
import { createChat, findChat } from './chat';
import { presentTurn } from './present';
import { checkedScopes, scopeNamer } from './scopes';
import { addTurn, countTurns, visibleTurns } from './turns';

const HISTORY_TURNS = 6;

const SCOPE_GONE: Omit<Answered, 'html'> = {
  answer:
    "Nothing was searched: this chat's scope was deleted, or is no longer open to you. " +
    'Choose another scope, or clear it to ask about everything.',
  found: false,
  citations: [],
  drawnFrom: [],
  provider: 'builtin',
  degraded: null,
};

/** A question that has passed every check, so that a refusal can still be an HTTP status. */
export interface AcceptedQuestion {
  chatId: string;
  scopes: NamedScope[];
  /** Stores a member's turn, and a new chat with it, only once the answer is whole. */
  answer(options: Pick<Asking, 'signal' | 'listener'>): Promise<Turn>;
}

async function historyOf(actor: Actor, chatId: string): Promise<Asking['history']> {
  const turns = await visibleTurns(actor, chatId, HISTORY_TURNS);
  return turns.map(({ message, answer, drawnFrom }) => ({ question: message, answer, drawnFrom }));
}

export async function acceptQuestion(actor: Actor, question: Question): Promise<AcceptedQuestion> {
  const { message, language, preferLanguage } = question;
  const chat = question.chatId ? await findChat(actor, question.chatId) : null;
  if (chat && (await countTurns(chat.id)) >= LIMITS.turnsPerChat) {
    throw conflict('chat_full', `A chat holds ${LIMITS.turnsPerChat} turns. Begin a new one.`);
  }
  const scopes = question.scopes?.length
    ? await checkedScopes(actor, question.scopes)
    : (chat?.defaultScope ?? []);
  const named = await scopeNamer(actor, scopes);
  const usable = scopes.filter((scope) => !named(scope).missing);
  await countCall(actor);

  const chatId = chat?.id ?? newId();
  return {
    chatId,
    scopes: scopes.map(named),
    async answer(options): Promise<Turn> {
      const history = chat ? await historyOf(actor, chat.id) : [];
      const answered =
        scopes.length > 0 && usable.length === 0
          ? SCOPE_GONE
          : await answerQuestion(actor, {
              question: message,
              scopes: usable,
              history,
              language,
              preferLanguage,
              ...options,
            });
      options.signal?.throwIfAborted();
      if (answered !== SCOPE_GONE) await questionAnswered.send(actor, message, answered.found);
      const made = { ...answered, chatId, message, scopes };
      const turn =
        actor.role === 'anonymous'
          ? { ...made, id: newId(), createdAt: new Date().toISOString() }
          : await db.transaction(async () => {
              if (!chat) await createChat(actor, {}, chatId);
              return addTurn(actor, {
                ...made,
                ...((await wereErased(made.drawnFrom)) && withoutErased(made)),
              });
            });
      return presentTurn({ ...turn, hidden: 0 }, named);
    },
  };
}
