import { mdiForumOutline } from '@mdi/js';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { place } from '../core/router';
import { Empty, Loaded } from '../ui/states';
import { ChatHeader } from './chat-header';
import { Composer } from './composer';
import { PendingTurn, TurnView } from './turn';
import { useConversation } from './use-conversation';

interface ConversationProps {
  id: string | undefined;
  /** The button that opens the list of chats on a narrow screen. */
  opener: VNode;
  onStored: (id: string) => void;
  onDeleted: () => void;
}

export function ConversationView({ id, opener, onStored, onDeleted }: ConversationProps): VNode {
  const { load, pending, ask, stop, change } = useConversation(id, onStored);
  const log = useRef<HTMLDivElement>(null);
  const cameBackTo = useRef(place.value.scroll);
  const count = load.data?.turns.length ?? 0;

  // An answer is read from its beginning, so the window goes to the question and does not chase the text.
  useEffect(() => {
    if (count === 0 && !pending) return;
    if (cameBackTo.current === undefined) log.current?.querySelector('.turn:last-child')?.scrollIntoView();
    else scrollTo(0, cameBackTo.current);
    cameBackTo.current = undefined;
  }, [count, pending !== null]);

  return (
    <div class="chat">
      <Loaded from={load}>
        {(chat) => (
          <>
            <ChatHeader chat={chat} opener={opener} onChange={change} onDeleted={onDeleted} />
            <div ref={log} class="turns" role="log" aria-label="Conversation" aria-busy={pending !== null}>
              {count === 0 && !pending && (
                <Empty
                  icon={mdiForumOutline}
                  title="Ask the documentation"
                  text="Answers come from published pages that you can read, and cite their passages. Type # to ask only a shelf, a collection or a page."
                />
              )}
              {chat?.turns.map((turn) => (
                <TurnView key={turn.id} turn={turn} />
              ))}
              {pending && <PendingTurn {...pending} />}
            </div>
            <Composer busy={pending !== null} onAsk={ask} onStop={stop} />
          </>
        )}
      </Loaded>
    </div>
  );
}
