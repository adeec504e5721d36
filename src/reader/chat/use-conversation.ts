import { useEffect, useRef, useState } from 'preact/hooks';
import type { Chat, ChatFields, NamedScope } from '../../contracts/chat';
import { hub } from '../core/hub';
import { href, navigate } from '../core/router';
import { useLoad, type Load } from '../core/use-load';
import { bareScopes } from '../scopes/scope';
import { usePreferredLanguage } from '../search/preference';
import { streamAnswer, type Arriving } from './stream-answer';

export interface Pending extends Arriving {
  message: string;
  scopes: NamedScope[];
}

export interface Conversation {
  /** Null until a new chat has been stored. */
  load: Load<Chat | null>;
  pending: Pending | null;
  /** Rejects when it fails or is stopped, and then nothing is stored. */
  ask: (message: string, scopes: NamedScope[]) => Promise<void>;
  stop: () => void;
  change: (fields: ChatFields) => Promise<void>;
}

function fetchChat(id: string): Promise<Chat> {
  return hub.call('GET /api/chats/:id', { params: { id } });
}

/** `onStored` learns the chat's id before the address does. */
export function useConversation(id: string | undefined, onStored: (id: string) => void): Conversation {
  const load = useLoad(async () => (id === undefined ? null : fetchChat(id)), []);
  const [pending, setPending] = useState<Pending | null>(null);
  const preferLanguage = usePreferredLanguage();
  const asking = useRef<AbortController>();
  const stop = (): void => asking.current?.abort();
  useEffect(() => stop, []);

  function show(chat: Chat): void {
    load.set(chat);
    onStored(chat.id);
    if (id === undefined) navigate(href(`/chat/${chat.id}`), { replace: true });
  }

  async function ask(message: string, scopes: NamedScope[]): Promise<void> {
    const { signal } = (asking.current = new AbortController());
    setPending({ message, scopes, quotes: [], text: '' });
    try {
      const question = {
        message,
        chatId: id,
        preferLanguage,
        scopes: scopes.length > 0 ? bareScopes(scopes) : undefined,
      };
      const { chatId } = await streamAnswer(question, signal, (arriving) =>
        setPending({ message, scopes, ...arriving }),
      );
      const chat = await fetchChat(chatId);
      signal.throwIfAborted();
      show(chat);
    } finally {
      setPending(null);
    }
  }

  async function change(body: ChatFields): Promise<void> {
    show(
      await (id === undefined
        ? hub.call('POST /api/chats', { body })
        : hub.call('PATCH /api/chats/:id', { params: { id }, body })),
    );
  }

  return { load, pending, ask, stop, change };
}
