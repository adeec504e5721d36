import { mdiForumOutline } from '@mdi/js';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Turn } from '../../contracts/chat';
import { usePreferredLanguage } from '../search/preference';
import { Empty } from '../ui/states';
import { useTitle } from '../ui/view';
import { Composer } from './composer';
import { streamAnswer } from './stream-answer';
import { PendingTurn, TurnView } from './turn';
import type { Pending } from './use-conversation';

/** For those who are not signed in. The hub stores nothing, so the turns last as long as this view. */
export function PublicChat(): VNode {
  const [turns, setTurns] = useState<Turn[]>([]);
  const [pending, setPending] = useState<Pending | null>(null);
  const preferLanguage = usePreferredLanguage();
  const log = useRef<HTMLDivElement>(null);
  const asking = useRef<AbortController>();
  const stop = (): void => asking.current?.abort();
  useTitle('Ask');
  useEffect(() => stop, []);
  useEffect(() => log.current?.querySelector('.turn:last-child')?.scrollIntoView(), [pending !== null]);

  async function ask(message: string): Promise<void> {
    const { signal } = (asking.current = new AbortController());
    setPending({ message, scopes: [], quotes: [], text: '' });
    try {
      const turn = await streamAnswer({ message, preferLanguage }, signal, (arriving) =>
        setPending({ message, scopes: [], ...arriving }),
      );
      setTurns((earlier) => [...earlier, turn]);
    } finally {
      setPending(null);
    }
  }

  return (
    <div class="chat">
      <div class="chat-head">
        <h1>Ask</h1>
      </div>
      <div ref={log} class="turns" role="log" aria-label="Conversation" aria-busy={pending !== null}>
        {turns.length === 0 && !pending && (
          <Empty
            icon={mdiForumOutline}
            title="Ask the documentation"
            text="Answers come from the public pages, and cite their passages. Each question stands alone, and none is kept."
          />
        )}
        {turns.map((turn) => (
          <TurnView key={turn.id} turn={turn} />
        ))}
        {pending && <PendingTurn {...pending} />}
      </div>
      <Composer busy={pending !== null} onAsk={ask} onStop={stop} />
    </div>
  );
}
