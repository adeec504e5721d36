import { mdiHistory } from '@mdi/js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { hub, useMe } from '../core/hub';
import { useSitting } from '../core/use-sitting';
import type { ViewProps } from '../shell/view';
import { IconButton } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { usePaged } from '../ui/pager';
import { ChatList } from './chat-list';
import { ConversationView } from './conversation';
import { PublicChat } from './public-chat';

function OwnChats({ id }: { id: string | undefined }): VNode {
  const chats = usePaged((query) => hub.list('GET /api/chats', { query }));
  const [sheetOpen, setSheetOpen] = useState(false);
  const { key, adopt } = useSitting(id);
  const list = <ChatList chats={chats} current={id} />;
  return (
    <div class="docs">
      <div class="tree-pane">{list}</div>
      {sheetOpen && (
        <Dialog sheet title="Chats" onClose={() => setSheetOpen(false)}>
          {list}
        </Dialog>
      )}
      <ConversationView
        key={key}
        id={id}
        opener={
          <IconButton
            class="chats-opener"
            icon={mdiHistory}
            label="Your chats"
            onClick={() => setSheetOpen(true)}
          />
        }
        onStored={(stored) => {
          adopt(stored);
          chats.reload();
        }}
        onDeleted={chats.reload}
      />
    </div>
  );
}

export function ChatView({ rest: [id] }: ViewProps): VNode {
  return useMe() ? <OwnChats id={id} /> : <PublicChat />;
}
