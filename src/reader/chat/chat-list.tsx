import { mdiPlus } from '@mdi/js';
import type { VNode } from 'preact';
import type { ChatSummary } from '../../contracts/chat';
import { href } from '../core/router';
import { LinkButton } from '../ui/button';
import { Paged, type PagedLoad } from '../ui/pager';

export function ChatList({ chats, current }: { chats: PagedLoad<ChatSummary>; current?: string }): VNode {
  return (
    <nav class="chat-list stack" aria-label="Your chats">
      <LinkButton look="tonal" icon={mdiPlus} href={href('/chat')}>
        New chat
      </LinkButton>
      <Paged from={chats} empty={<small>Your chats appear here. Nobody else can see them.</small>}>
        {(rows) => (
          <ul>
            {rows.map(({ id, title }) => (
              <li key={id} class="branch">
                <a
                  href={href(`/chat/${id}`)}
                  dir="auto"
                  title={title}
                  aria-current={id === current ? 'page' : undefined}
                >
                  {title}
                </a>
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </nav>
  );
}
