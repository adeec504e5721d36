import { mdiHistory } from '@mdi/js';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { hub } from '../core/hub';
import type { ViewProps } from '../shell/current-view';
import { IconButton } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { usePaged } from '../ui/pager';
import { ChatList } from './chat-list';
import { ConversationView } from './conversation';

export function ChatView({ rest: [id] }: ViewProps): VNode {
  const chats = usePaged((query) => hub.list('GET /api/chats', { query }));
  const [sheetOpen, setSheetOpen] = useState(false);
  // A new chat that gets its id stays on the screen; any other change of address starts afresh.
  const shown = useRef({ id, key: 0 });
  if (shown.current.id !== id) shown.current = { id, key: shown.current.key + 1 };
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
        key={shown.current.key}
        id={id}
        opener={<IconButton class="chats-opener" icon={mdiHistory} label="Your chats" onClick={() => setSheetOpen(true)} />}
        onStored={(stored) => {
          shown.current.id = stored;
          chats.reload();
        }}
        onDeleted={chats.reload}
      />
    </div>
  );
}
